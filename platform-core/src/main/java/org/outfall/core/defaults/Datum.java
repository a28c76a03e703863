package org.outfall.core.defaults;

import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;

/** One cell of the defaults: a number, or else a text. */
public record Datum(@Nullable Double number, String text) {
    public String printed() {
        return number == null ? text : Figures.exact(number);
    }
}
