package org.cuadro.demography;

import java.util.List;
import org.cuadro.wording.Message;

/** The result of a method's calculation. */
public interface Estimate {
    /** What the analyst should know before using the figures. */
    List<Message> warnings();
}
