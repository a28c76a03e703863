package org.outfall.core.chart;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.input.Wording;

/** Rows of dots and intervals over one logarithmic axis. Limits are dashed. */
final class LogScaleChart {
    private static final int MARGIN = 26;
    private static final int TOP = 16;
    private static final int ROW = 34;
    private static final int ROW_WITH_LIMITS = 58;
    private static final Svg.Font SMALL = new Svg.Font(10, false, Svg.MUTED, "middle");

    private final Svg svg = new Svg();
    private final Axis axis;
    private final int width;

    private LogScaleChart(Drawing.LogScale chart, int width) {
        this.width = width;
        Stream<Double> ofRows = chart.rows().stream()
                .flatMap(row -> Stream.of(
                                row.dots().stream(),
                                row.interval().stream(),
                                row.limits().stream().map(Drawing.Bar::number))
                        .flatMap(each -> each));
        axis = Axis.logarithmic(
                Stream.concat(ofRows, chart.limits().stream().map(Drawing.Bar::number))
                        .mapToDouble(number -> number)
                        .summaryStatistics(),
                MARGIN,
                width - MARGIN);
    }

    static RawString draw(Drawing.LogScale chart, String kind, int width) {
        LogScaleChart picture = new LogScaleChart(chart, width);
        int bottom =
                TOP + chart.rows().stream().mapToInt(LogScaleChart::heightOf).sum();
        picture.frame(chart.limits(), bottom);
        int top = TOP;
        for (Drawing.Strip row : chart.rows()) {
            picture.row(row, top);
            top += heightOf(row);
        }
        return picture.svg.finish(
                kind,
                width,
                bottom + 18,
                chart.rows().stream()
                        .map(row -> row.label() + ": " + figure(row))
                        .collect(joining("; ", "Chart on a logarithmic axis. ", ".")));
    }

    private static int heightOf(Drawing.Strip row) {
        return row.limits().isEmpty() ? ROW : ROW_WITH_LIMITS;
    }

    private static String figure(Drawing.Strip row) {
        return (row.dots().size() > 1 ? "up to " : "") + Figures.rounded(Collections.max(row.dots()));
    }

    private void frame(List<Drawing.Bar> limits, int bottom) {
        for (double tick : axis.ticks()) {
            svg.line(axis.at(tick), TOP, axis.at(tick), bottom, Svg.TINT);
            svg.text(axis.at(tick), bottom + 13, SMALL, Figures.exact(tick));
        }
        for (Drawing.Bar limit : limits) {
            svg.dashes(axis.at(limit.number()), TOP - 2, axis.at(limit.number()), bottom, Svg.AMBER);
            svg.text(axis.at(limit.number()), TOP - 6, SMALL.in(Svg.AMBER), limit.label());
        }
    }

    private void row(Drawing.Strip row, int top) {
        double y = top + 24;
        svg.text(0, top + 13, Svg.Font.PLAIN, Wording.shortened(row.label(), width / 9));
        svg.text(width, top + 13, Svg.Font.PLAIN.asBold().anchored("end"), figure(row));
        if (row.interval().size() == 2) {
            double from = axis.at(row.interval().get(0));
            svg.rectangle(from, y - 2.5, axis.at(row.interval().get(1)) - from, 5, "#9cc3ca", "none");
        }
        // Dots that would fall on the same spot are drawn once, however many rows there are.
        row.dots().stream()
                .map(dot -> Math.round(axis.at(dot)))
                .distinct()
                .forEach(x -> svg.circle(x, y, row.dots().size() > 1 ? 3 : 4.5, Svg.ACCENT));
        for (int i = 0; i < row.limits().size(); i++) {
            Drawing.Bar limit = row.limits().get(i);
            double x = axis.at(limit.number());
            boolean leftward = x > width / 2.0;
            svg.dashes(x, y - 8, x, y + 18 + 11 * i, Svg.AMBER);
            svg.text(
                    x + (leftward ? -4 : 4),
                    y + 18 + 11 * i,
                    SMALL.in(Svg.AMBER).anchored(leftward ? "end" : "start"),
                    limit.label() + " " + Figures.rounded(limit.number()));
        }
    }
}
