package org.outfall.core.run;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Chart;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.calculation.Step;
import org.outfall.core.input.Wording;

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
        if (chart instanceof Chart.LogScale scale) {
            return logScale(scale);
        }
        return chart instanceof Chart.Plot plot ? plot(plot) : bars((Chart.Bars) chart);
    }

    private static Optional<Drawing> logScale(Chart.LogScale chart) {
        List<Drawing.Strip> rows = chart.rows().stream()
                .map(row -> new Drawing.Strip(
                        row.label(), positive(row.dots()), positive(row.interval()), limits(row.limits())))
                .filter(row -> !row.dots().isEmpty())
                .toList();
        return chart.rows().stream()
                .flatMap(row -> row.dots().stream())
                .findFirst()
                .filter(any -> !rows.isEmpty())
                .map(first -> new Drawing.LogScale(chart.title(), unitOf(first), rows, limits(chart.limits())));
    }

    private static Optional<Drawing> plot(Chart.Plot chart) {
        List<Chart.Point> drawn = chart.points().stream()
                .filter(point -> point.x().isPresent()
                        && point.y().isPresent()
                        && (!chart.joined() || point.y().forWording() > 0))
                .toList();
        return drawn.stream()
                .findFirst()
                .map(first -> new Drawing.Plot(
                        chart.title(),
                        Wording.withUnit(chart.across(), Unit.of(unitOf(first.x()))),
                        Wording.withUnit(chart.up(), Unit.of(unitOf(first.y()))),
                        drawn.stream()
                                .map(point -> new Drawing.Point(
                                        point.label(),
                                        point.x().forWording(),
                                        point.y().forWording()))
                                .toList(),
                        chart.joined(),
                        limits(chart.limits())));
    }

    private static List<Double> positive(List<Value> values) {
        return values.stream()
                .filter(Value::isPresent)
                .map(Value::forWording)
                .filter(number -> number > 0)
                .toList();
    }

    private static List<Drawing.Bar> limits(List<Chart.Bar> limits) {
        return limits.stream()
                .filter(limit -> limit.value().isPresent() && limit.value().forWording() > 0)
                .map(limit -> new Drawing.Bar(limit.label(), limit.value().forWording()))
                .toList();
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
                                        new Drawing.Bar(bar.label(), bar.value().forWording()))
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
