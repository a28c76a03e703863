package org.outfall.core.chart;

import io.quarkus.qute.RawString;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Analyses;

/** How the draws fall, with a dashed line at the assessment's result and at the threshold. */
final class HistogramChart {
    private static final int WIDTH = 650;
    private static final int HEIGHT = 230;
    private static final int LEFT = 56;
    private static final int TOP = 34;
    private static final int BOTTOM = HEIGHT - 24;
    private static final Svg.Font SMALL = new Svg.Font(10, false, Svg.MUTED, "middle");

    private HistogramChart() {}

    static RawString draw(Analyses.Uncertainty uncertainty, Analyses.Histogram histogram) {
        DoubleSummaryStatistics reach =
                DoubleStream.of(histogram.low(), histogram.high()).summaryStatistics();
        Axis across = histogram.logarithmic()
                ? Axis.logarithmic(reach, LEFT, WIDTH - 40)
                : Axis.around(reach, LEFT, WIDTH - 40);
        Axis up = Axis.linear(
                histogram.counts().stream().mapToDouble(Integer::doubleValue).summaryStatistics(), BOTTOM, TOP);
        Svg svg = new Svg();
        svg.text(LEFT - 6, TOP - 10, SMALL.anchored("end"), "Draws");
        for (double tick : up.ticks()) {
            svg.line(LEFT, up.at(tick), across.end(), up.at(tick), Svg.TINT);
            svg.text(LEFT - 6, up.at(tick) + 3.5, SMALL.anchored("end"), Figures.exact(tick));
        }
        double start = across.at(histogram.low());
        double width =
                (across.at(histogram.high()) - start) / histogram.counts().size();
        for (int i = 0; i < histogram.counts().size(); i++) {
            double top = up.at(histogram.counts().get(i));
            if (top < BOTTOM) {
                svg.rectangle(
                        start + i * width,
                        Math.min(top, BOTTOM - 1),
                        Math.max(1, width - 1),
                        Math.max(1, BOTTOM - top),
                        "#5fa3ae",
                        "none");
            }
        }
        svg.ruler(across, BOTTOM, SMALL);
        mark(svg, across, uncertainty.result().value(), 11, Svg.INK, "As assessed");
        if (uncertainty.chance() != null) {
            mark(svg, across, uncertainty.chance().threshold(), 25, Svg.AMBER, "Threshold");
        }
        return svg.finish(
                "diagram",
                WIDTH,
                HEIGHT,
                "Histogram of the draws, from " + Figures.rounded(histogram.low()) + " to "
                        + Figures.rounded(histogram.high()) + ". The table gives its percentiles.");
    }

    private static void mark(Svg svg, Axis across, double number, int baseline, String colour, String label) {
        double x = across.at(number);
        if (x >= across.start() && x <= across.end()) {
            String anchor = x > WIDTH - 70 ? "end" : "middle";
            // Both lines start below both labels, so that neither runs through one.
            svg.dashes(x, TOP - 6, x, BOTTOM, colour);
            svg.text(x, baseline, new Svg.Font(11, false, colour, anchor), label + ": " + Figures.rounded(number));
        }
    }
}
