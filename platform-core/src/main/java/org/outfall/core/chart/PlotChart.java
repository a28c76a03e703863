package org.outfall.core.chart;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.input.Wording;

/** Points or a curve on two axes, with dashed limits across them. */
final class PlotChart {
    private static final int HEIGHT = 260;
    private static final int LEFT = 62;
    private static final int TOP = 26;
    private static final int BOTTOM = HEIGHT - 38;
    private static final Svg.Font SMALL = new Svg.Font(10, false, Svg.MUTED, "middle");

    private final Svg svg = new Svg();
    private final Axis across;
    private final Axis up;
    private final List<double[]> labelled = new ArrayList<>();

    private PlotChart(Drawing.Plot plot, int width) {
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        plot.points().stream().mapToDouble(Drawing.Point::y),
                        plot.limits().stream().mapToDouble(Drawing.Bar::number))
                .summaryStatistics();
        across =
                Axis.linear(plot.points().stream().mapToDouble(Drawing.Point::x).summaryStatistics(), LEFT, width - 22);
        up = plot.joined() ? Axis.logarithmic(heights, BOTTOM, TOP) : Axis.linear(heights, BOTTOM, TOP);
    }

    static RawString draw(Drawing.Plot plot, String kind, int width) {
        PlotChart picture = new PlotChart(plot, width);
        picture.frame(plot);
        for (int i = 0; i < plot.points().size(); i++) {
            if (plot.joined() && i > 0) {
                picture.join(plot.points().get(i - 1), plot.points().get(i));
            }
        }
        plot.points().stream().filter(point -> !point.label().isEmpty()).forEach(picture::dot);
        return picture.svg.finish(
                kind,
                width,
                HEIGHT,
                plot.points().stream()
                        .map(point -> (point.label() + " " + Figures.rounded(point.y())).strip() + " at "
                                + Figures.rounded(point.x()))
                        .collect(joining("; ", plot.up() + " against " + plot.across() + ". ", ".")));
    }

    private void frame(Drawing.Plot plot) {
        for (double tick : up.ticks()) {
            svg.line(LEFT, up.at(tick), across.end(), up.at(tick), Svg.TINT);
            svg.text(LEFT - 6, up.at(tick) + 3.5, SMALL.anchored("end"), Figures.exact(tick));
        }
        svg.ruler(across, BOTTOM, SMALL);
        svg.text(0, 11, Svg.Font.PLAIN.in(Svg.MUTED), plot.up());
        svg.text(
                (LEFT + across.end()) / 2,
                HEIGHT - 5,
                Svg.Font.PLAIN.in(Svg.MUTED).anchored("middle"),
                plot.across());
        for (Drawing.Bar limit : plot.limits()) {
            svg.dashes(LEFT, up.at(limit.number()), across.end(), up.at(limit.number()), Svg.AMBER);
            if (!plot.joined()) {
                labelled.add(new double[] {LEFT, across.end(), up.at(limit.number()) + 4});
            }
            svg.text(
                    across.end(), up.at(limit.number()) - 4, SMALL.in(Svg.AMBER).anchored("end"), limit.label());
        }
    }

    private void join(Drawing.Point from, Drawing.Point to) {
        svg.line(across.at(from.x()), up.at(from.y()), across.at(to.x()), up.at(to.y()), Svg.ACCENT);
    }

    /** A label climbs until it is clear of those before it. */
    private void dot(Drawing.Point point) {
        double x = across.at(point.x());
        double y = up.at(point.y());
        String label = Wording.shortened(point.label(), 28);
        boolean leftward = x > (LEFT + across.end()) / 2;
        double length = 6.3 * label.length();
        double[] place = {leftward ? x - length : x, leftward ? x : x + length, y - 7};
        while (labelled.stream()
                .anyMatch(other -> other[0] < place[1] && place[0] < other[1] && Math.abs(other[2] - place[2]) < 12)) {
            place[2] -= 12;
        }
        labelled.add(place);
        svg.line(x, y, x, place[2] + 3, "#9cc3ca");
        svg.circle(x, y, 4.5, Svg.ACCENT);
        svg.text(
                x + (leftward ? -4 : 4), place[2], new Svg.Font(11, false, Svg.INK, leftward ? "end" : "start"), label);
    }
}
