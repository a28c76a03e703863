package org.outfall.core.chart;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.input.Wording;

/** Each label stands above its bar, so that it stays legible in a narrow column. */
final class BarChart {
    private static final int WIDTH = 400;
    private static final int ROW_HEIGHT = 34;
    private static final int TEXT_BASELINE = 12;
    private static final int BAR_TOP = 17;
    private static final int BAR_HEIGHT = 10;
    private static final int CHARACTERS_IN_A_LINE = 56;

    private BarChart() {}

    static RawString draw(Drawing.Bars chart) {
        double longest =
                chart.bars().stream().mapToDouble(Drawing.Bar::number).max().orElse(0);
        Svg svg = new Svg();
        int top = 0;
        for (Drawing.Bar bar : chart.bars()) {
            String figure = Figures.rounded(bar.number());
            svg.text(
                    0,
                    top + TEXT_BASELINE,
                    Svg.Font.PLAIN,
                    Wording.shortened(bar.label(), Math.max(12, CHARACTERS_IN_A_LINE - figure.length())));
            svg.text(WIDTH, top + TEXT_BASELINE, Svg.Font.PLAIN.asBold().anchored("end"), figure);
            svg.rectangle(0, top + BAR_TOP, WIDTH, BAR_HEIGHT, Svg.TINT, "none");
            if (bar.number() > 0) {
                svg.rectangle(
                        0,
                        top + BAR_TOP,
                        Math.max(1, WIDTH * (bar.number() / longest)),
                        BAR_HEIGHT,
                        Svg.ACCENT,
                        "none");
            }
            top += ROW_HEIGHT;
        }
        return svg.finish(
                "chart",
                WIDTH,
                top,
                chart.bars().stream()
                        .map(bar -> bar.label() + ": " + Figures.rounded(bar.number()))
                        .collect(joining("; ", "Bar chart. ", ".")));
    }
}
