package org.cuadro.estimate.stable;

import java.util.Optional;
import org.cuadro.demography.Multipliers;

/** How values at an exact age are taken from five-year groups. */
public enum Approximation {
    LINEAR,
    /** As {@link #LINEAR}, but the decline is that of the logarithms. For Forms 1 to 4 only. */
    LOGARITHMIC,
    GREVILLE,
    GRABILL;

    Optional<Multipliers> multipliers() {
        return switch (this) {
            case GREVILLE -> Optional.of(Multipliers.GREVILLE);
            case GRABILL -> Optional.of(Multipliers.GRABILL);
            case LINEAR, LOGARITHMIC -> Optional.empty();
        };
    }
}
