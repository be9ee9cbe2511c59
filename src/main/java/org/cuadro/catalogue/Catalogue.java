package org.cuadro.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuadro.estimate.children.BrassChildMortalitySheet;
import org.cuadro.estimate.children.BrassFertilitySheet;
import org.cuadro.estimate.children.PfRatioSheet;
import org.cuadro.estimate.children.TrussellChildMortalitySheet;
import org.cuadro.estimate.deaths.BrassGrowthBalanceSheet;
import org.cuadro.estimate.deaths.CarrierSheet;
import org.cuadro.estimate.deaths.GeneralizedGrowthBalanceSheet;
import org.cuadro.estimate.deaths.PrestonCoaleSheet;
import org.cuadro.estimate.deaths.SyntheticExtinctGenerationsSheet;
import org.cuadro.estimate.orphanhood.ModelFamilyFitSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodBrassSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodDeathDatesSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodHillTrussellSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodLogitSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodMigrationSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodPrestonSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodTimaeusSheet;
import org.cuadro.estimate.orphanhood.OrphanhoodZlotnikHillSheet;
import org.cuadro.estimate.stable.BiasSimulationSheet;
import org.cuadro.estimate.stable.BourgeoisPichatSheet;
import org.cuadro.estimate.stable.BrassStableFitSheet;
import org.cuadro.estimate.stable.ChildWomanRatiosSheet;
import org.cuadro.estimate.stable.CompatibilityFormsSheet;
import org.cuadro.estimate.stable.DeathsCompatibilitySheet;
import org.cuadro.estimate.stable.PopulationCompatibilitySheet;
import org.cuadro.estimate.stable.StableFromGrowthRateSheet;
import org.cuadro.estimate.stable.StableFromLifeTableSheet;
import org.cuadro.estimate.stable.StablePopulationSheet;
import org.cuadro.estimate.tables.AgeHeapingSheet;
import org.cuadro.estimate.tables.BilogisticSheet;
import org.cuadro.estimate.tables.BrassLogitSheet;
import org.cuadro.estimate.tables.GraduationSheet;
import org.cuadro.estimate.tables.LifeTableSheet;
import org.cuadro.estimate.tables.LineFitSheet;
import org.cuadro.estimate.tables.ModelLifeTableSheet;
import org.cuadro.function.NamedFunction;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Spelling;

/** Every method and every named function. A method's classes are loaded only when it is asked for. */
public final class Catalogue {
    private static final Map<String, Supplier<Method>> METHODS = new LinkedHashMap<>();

    static {
        // Deaths and their registration
        METHODS.put("brass-growth-balance", () -> BrassGrowthBalanceSheet.METHOD);
        METHODS.put("carrier", () -> CarrierSheet.METHOD);
        METHODS.put("generalized-growth-balance", () -> GeneralizedGrowthBalanceSheet.METHOD);
        METHODS.put("preston-coale", () -> PrestonCoaleSheet.METHOD);
        METHODS.put("synthetic-extinct-generations", () -> SyntheticExtinctGenerationsSheet.METHOD);

        // Stable populations
        METHODS.put("bourgeois-pichat", () -> BourgeoisPichatSheet.METHOD);
        METHODS.put("stable-from-life-table", () -> StableFromLifeTableSheet.METHOD);
        METHODS.put("stable-from-growth-rate", () -> StableFromGrowthRateSheet.METHOD);
        METHODS.put("population-compatibility", () -> PopulationCompatibilitySheet.METHOD);
        METHODS.put("deaths-compatibility", () -> DeathsCompatibilitySheet.METHOD);
        METHODS.put("child-woman-ratios", () -> ChildWomanRatiosSheet.METHOD);
        METHODS.put("stable-population", () -> StablePopulationSheet.METHOD);
        METHODS.put("compatibility-forms", () -> CompatibilityFormsSheet.METHOD);
        METHODS.put("bias-simulation", () -> BiasSimulationSheet.METHOD);
        METHODS.put("brass-stable-fit", () -> BrassStableFitSheet.METHOD);

        // Orphanhood
        METHODS.put("orphanhood-brass", () -> OrphanhoodBrassSheet.METHOD);
        METHODS.put("orphanhood-hill-trussell", () -> OrphanhoodHillTrussellSheet.METHOD);
        METHODS.put("orphanhood-logit", () -> OrphanhoodLogitSheet.METHOD);
        METHODS.put("orphanhood-zlotnik-hill", () -> OrphanhoodZlotnikHillSheet.METHOD);
        METHODS.put("orphanhood-preston", () -> OrphanhoodPrestonSheet.METHOD);
        METHODS.put("orphanhood-death-dates", () -> OrphanhoodDeathDatesSheet.METHOD);
        METHODS.put("orphanhood-migration", () -> OrphanhoodMigrationSheet.METHOD);
        METHODS.put("orphanhood-timaeus", () -> OrphanhoodTimaeusSheet.METHOD);
        METHODS.put("model-family-fit", () -> ModelFamilyFitSheet.METHOD);

        // Fertility and child mortality
        METHODS.put("brass-fertility", () -> BrassFertilitySheet.METHOD);
        METHODS.put("pf-ratio", () -> PfRatioSheet.METHOD);
        METHODS.put("brass-child-mortality", () -> BrassChildMortalitySheet.METHOD);
        METHODS.put("trussell-child-mortality", () -> TrussellChildMortalitySheet.METHOD);

        // Life tables, lines and ages
        METHODS.put("life-table", () -> LifeTableSheet.METHOD);
        METHODS.put("brass-logit", () -> BrassLogitSheet.METHOD);
        METHODS.put("line-fit", () -> LineFitSheet.METHOD);
        METHODS.put("graduation", () -> GraduationSheet.METHOD);
        METHODS.put("bilogistic", () -> BilogisticSheet.METHOD);
        METHODS.put("model-life-table", () -> ModelLifeTableSheet.METHOD);
        METHODS.put("age-heaping", () -> AgeHeapingSheet.METHOD);
    }

    private Catalogue() {}

    public static List<String> ids() {
        return List.copyOf(METHODS.keySet());
    }

    public static List<Method> methods() {
        return METHODS.values().stream().map(Supplier::get).toList();
    }

    public static Optional<Method> find(String id) {
        return Optional.ofNullable(METHODS.get(id)).map(Supplier::get);
    }

    /** The method with an id as typed, or a refusal that suggests the nearest. */
    public static Method method(String id) {
        return find(id.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new Refusal("common.unknown-method", id, Spelling.nearest(id, METHODS.keySet())));
    }

    public static List<NamedFunction> functions() {
        return Functions.ALL;
    }

    /** The function with this name, in capitals and without a prefix. */
    public static Optional<NamedFunction> function(String name) {
        return functions().stream()
                .filter(function -> function.name().equals(name))
                .findFirst();
    }

    private static final class Functions {
        static final List<NamedFunction> ALL = methods().stream()
                .flatMap(method -> method.functions().stream())
                .toList();
    }
}
