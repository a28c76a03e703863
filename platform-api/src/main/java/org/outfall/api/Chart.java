package org.outfall.api;

import java.util.List;

/** A chart of values. The host draws it, the same on screen and on paper. */
public sealed interface Chart {
    /** Horizontal bars in the order given, from values that share a unit and are not negative. */
    record Bars(String title, List<Bar> bars) implements Chart {
        public Bars {
            bars = List.copyOf(bars);
        }
    }

    /** One bar. It is left out if its value has no number. */
    record Bar(String label, Value value) {}
}
