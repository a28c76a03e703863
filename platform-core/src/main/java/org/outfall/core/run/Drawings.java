package org.outfall.core.run;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Chart;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.calculation.Step;

/** Fills a plug-in's chart with its figures. */
final class Drawings {
    private Drawings() {}

    /** Empty where no value has a number to draw. */
    static Optional<Drawing> of(Chart chart) {
        if (chart instanceof Chart.Flow process) {
            return Optional.of(new Drawing.Flow(
                    process.title(),
                    process.stages().stream()
                            .map(stage -> new Drawing.Stage(
                                    stage.label(), outlets(stage.exposures()), outlets(stage.releases())))
                            .toList()));
        }
        return bars((Chart.Bars) chart);
    }

    private static Optional<Drawing> bars(Chart.Bars chart) {
        List<Chart.Bar> drawn =
                chart.bars().stream().filter(bar -> bar.value().isPresent()).toList();
        return drawn.stream()
                .findFirst()
                .map(first -> new Drawing.Bars(
                        chart.title(),
                        unitOf(first.value()),
                        drawn.stream()
                                .map(bar ->
                                        new Drawing.Bar(bar.label(), bar.value().number()))
                                .toList()));
    }

    private static List<Drawing.Outlet> outlets(List<Chart.Outlet> outlets) {
        return outlets.stream()
                .map(outlet -> new Drawing.Outlet(
                        outlet.tag(),
                        outlet.label(),
                        outlet.figures().stream().map(Drawings::line).toList()))
                .toList();
    }

    private static String line(Chart.Bar figure) {
        Step step = Node.of(figure.value()).step();
        return (figure.label() + " " + (figure.value().isPresent() ? step.withUnit(step.figure()) : "not quantified"))
                .strip();
    }

    private static String unitOf(Value value) {
        return Unit.of(Node.of(value).step().working().unit()).printed();
    }
}
