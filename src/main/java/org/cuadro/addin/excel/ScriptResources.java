package org.cuadro.addin.excel;

import java.util.Collection;
import org.cuadro.addin.Packed;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM, during the build, which resources to put in the JavaScript. */
public final class ScriptResources implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classNames) {
        return Packed.engineResources().toArray(String[]::new);
    }
}
