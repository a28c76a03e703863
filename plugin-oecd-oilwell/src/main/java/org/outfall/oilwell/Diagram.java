package org.outfall.oilwell;

import java.util.List;
import java.util.function.BiFunction;
import org.outfall.api.Chart;

/** The process of section 2, with the figure of each release and exposure. */
final class Diagram {
    private Diagram() {}

    static Chart of(Releases releases, Exposures exposures) {
        BiFunction<String, ReleaseSource, Chart.Outlet> release = (tag, source) ->
                Chart.Outlet.of(tag, source.label(), releases.from(source).daily());
        BiFunction<String, Integer, Chart.Outlet> exposure = (tag, index) -> {
            Exposures.Activity activity = exposures.activities().get(index);
            return new Chart.Outlet(
                    tag,
                    activity.label(),
                    List.of(new Chart.Bar("skin", activity.contact().high())));
        };
        return new Chart.Flow(
                "Where the chemical leaves the process (exposures at their high end)",
                List.of(
                        new Chart.Stage(
                                "Containers",
                                List.of(exposure.apply("A", 0), exposure.apply("B", 1)),
                                List.of(release.apply("1", ReleaseSource.CONTAINER_RESIDUE))),
                        new Chart.Stage("Well", List.of(), List.of()),
                        new Chart.Stage(
                                "Separator and tanks",
                                List.of(exposure.apply("C", 2)),
                                List.of(
                                        release.apply("2", ReleaseSource.EQUIPMENT_CLEANING),
                                        release.apply("3", ReleaseSource.REFINERY))),
                        new Chart.Stage(
                                "Produced water",
                                List.of(),
                                List.of(
                                        release.apply("4", ReleaseSource.DEEP_WELL),
                                        release.apply("4", ReleaseSource.WATER),
                                        release.apply("5", ReleaseSource.LAND)))));
    }
}
