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

    /** The stages of a process from top to bottom, with exposures on their left and releases on their right. */
    record Flow(String title, List<Stage> stages) implements Chart {
        public Flow {
            stages = List.copyOf(stages);
        }
    }

    /** One box of a process. */
    record Stage(String label, List<Outlet> exposures, List<Outlet> releases) {}

    /** A place where something leaves a stage, under the number or letter that the publication gives it. */
    record Outlet(String tag, String label, List<Bar> figures) {
        /** An outlet with one figure, which needs no label of its own. */
        public static Outlet of(String tag, String label, Value value) {
            return new Outlet(tag, label, List.of(new Bar("", value)));
        }
    }

    /** Rows of values on one logarithmic axis. A value that is not above 0 is left out. */
    record LogScale(String title, List<Strip> rows, List<Bar> limits) implements Chart {}

    /** One row: its dots, the two ends of an interval or none, and limits of its own. */
    record Strip(String label, List<Value> dots, List<Value> interval, List<Bar> limits) {}

    /** Points on two axes: a curve on a logarithmic scale if they are joined, and else labelled dots. */
    record Plot(String title, String across, String up, List<Point> points, boolean joined, List<Bar> limits)
            implements Chart {}

    /** A point of a plot. It is left out if either value has no number. */
    record Point(String label, Value x, Value y) {}
}
