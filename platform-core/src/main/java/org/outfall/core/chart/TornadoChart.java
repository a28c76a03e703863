package org.outfall.core.chart;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.input.Wording;

/** A bar to each side of the assessment's result for each input, the widest first. Each label stands above its bar. */
final class TornadoChart {
    static final int MOST_BARS = 12;
    private static final int WIDTH = 650;
    private static final int MARGIN = 40;
    private static final int TOP = 26;
    private static final int ROW_HEIGHT = 33;
    private static final int BAR_HEIGHT = 11;
    private static final Svg.Font SMALL = new Svg.Font(10, false, Svg.MUTED, "middle");

    private TornadoChart() {}

    static RawString draw(Analyses.Sensitivity sensitivity) {
        List<Analyses.Swing> swings =
                sensitivity.swings().stream().limit(MOST_BARS).toList();
        double base = sensitivity.result().value();
        DoubleSummaryStatistics reach = Stream.concat(
                        Stream.of(base),
                        swings.stream()
                                .flatMap(swing -> Stream.of(
                                        swing.low().result(), swing.high().result())))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        Axis axis = reach.getMin() > 0 && reach.getMax() > 100 * reach.getMin()
                ? Axis.logarithmic(reach, MARGIN, WIDTH - MARGIN)
                : Axis.around(reach, MARGIN, WIDTH - MARGIN);
        int bottom = TOP + ROW_HEIGHT * swings.size();
        Svg svg = new Svg();
        legend(svg, 0, Svg.AMBER, "Input at its low end");
        legend(svg, 150, Svg.ACCENT, "Input at its high end");
        svg.line(307, 0, 307, 13, Svg.INK);
        svg.text(316, 11, Svg.Font.PLAIN, "As assessed: " + Figures.rounded(base));
        for (int i = 0; i < swings.size(); i++) {
            row(svg, axis, base, swings.get(i), TOP + ROW_HEIGHT * i);
        }
        svg.ruler(axis, bottom + 2, SMALL);
        return svg.finish(
                "diagram",
                WIDTH,
                bottom + 24,
                swings.stream()
                        .map(swing ->
                                swing.input().label() + ": " + printed(swing.low()) + " to " + printed(swing.high()))
                        .collect(joining("; ", "Tornado chart. ", ".")));
    }

    private static void legend(Svg svg, int x, String colour, String label) {
        svg.rectangle(x, 1, 14, BAR_HEIGHT, colour, "none");
        svg.text(x + 20, 11, Svg.Font.PLAIN, label);
    }

    /** Where both ends move the result the same way, each has half the height, so that neither hides the other. */
    private static void row(Svg svg, Axis axis, double base, Analyses.Swing swing, int top) {
        double centre = axis.at(base);
        double low = axis.at(requireNonNullElse(swing.low().result(), base));
        double high = axis.at(requireNonNullElse(swing.high().result(), base));
        double height = (low - centre) * (high - centre) > 0 ? BAR_HEIGHT / 2.0 : BAR_HEIGHT;
        svg.text(
                0,
                top + 12,
                Svg.Font.PLAIN,
                Wording.shortened(swing.input().label(), 76) + (swing.citation() == null ? "" : " *"));
        svg.text(
                WIDTH,
                top + 12,
                Svg.Font.PLAIN.in(Svg.MUTED).anchored("end"),
                printed(swing.low()) + " to " + printed(swing.high()));
        svg.rectangle(0, top + 17, WIDTH, BAR_HEIGHT, Svg.TINT, "none");
        svg.rectangle(Math.min(low, centre), top + 17, Math.abs(low - centre), height, Svg.AMBER, "none");
        svg.rectangle(
                Math.min(high, centre),
                top + 17 + BAR_HEIGHT - height,
                Math.abs(high - centre),
                height,
                Svg.ACCENT,
                "none");
        svg.line(centre, top + 15, centre, top + 19 + BAR_HEIGHT, Svg.INK);
    }

    private static String printed(Analyses.End end) {
        return end.result() == null ? "no number" : Figures.rounded(end.result());
    }
}
