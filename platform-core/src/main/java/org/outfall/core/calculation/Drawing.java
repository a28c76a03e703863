package org.outfall.core.calculation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** A chart with its figures filled in, as a calculation keeps it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Drawing.Bars.class, name = "bars"),
    @JsonSubTypes.Type(value = Drawing.Flow.class, name = "flow"),
    @JsonSubTypes.Type(value = Drawing.LogScale.class, name = "log_scale"),
    @JsonSubTypes.Type(value = Drawing.Plot.class, name = "plot")
})
public sealed interface Drawing {
    String title();

    /** A drawing and the id by which a template places it; the id is empty for one in the conclusion. */
    record Placed(String id, Drawing drawing) {}

    record Bars(String title, String unit, List<Bar> bars) implements Drawing {}

    record Bar(String label, double number) {}

    record Flow(String title, List<Stage> stages) implements Drawing {}

    record Stage(String label, List<Outlet> exposures, List<Outlet> releases) {}

    record Outlet(String tag, String label, List<String> lines) {}

    record LogScale(String title, String unit, List<Strip> rows, List<Bar> limits) implements Drawing {}

    record Strip(String label, List<Double> dots, List<Double> interval, List<Bar> limits) {}

    record Plot(String title, String across, String up, List<Point> points, boolean joined, List<Bar> limits)
            implements Drawing {}

    record Point(String label, double x, double y) {}
}
