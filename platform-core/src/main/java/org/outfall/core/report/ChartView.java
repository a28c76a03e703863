package org.outfall.core.report;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.Locale;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.input.Wording;

/** A chart drawn as SVG. Each label stands above its bar, so that it stays legible in a narrow column. */
public record ChartView(String caption, RawString svg) {
    private static final int WIDTH = 400;
    private static final int ROW_HEIGHT = 34;
    private static final int TEXT_BASELINE = 12;
    private static final int BAR_TOP = 17;
    private static final int BAR_HEIGHT = 10;
    private static final int CHARACTERS_IN_A_LINE = 56;

    static ChartView of(Calculation.BarChart chart) {
        String caption = chart.title() + (chart.unit().isEmpty() ? "" : " (" + chart.unit() + ")");
        String description = Markup.escape(chart.bars().stream()
                .map(bar -> bar.label() + ": " + Figures.rounded(bar.number()))
                .collect(joining("; ", "Bar chart. ", ".")));
        double longest =
                chart.bars().stream().mapToDouble(Calculation.Bar::number).max().orElse(0);
        int height = chart.bars().size() * ROW_HEIGHT;
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart\" role=\"img\" aria-label=\"%s\" alt=\"%s\""
                        + " width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">",
                description, description, WIDTH, height, WIDTH, height));
        for (int i = 0; i < chart.bars().size(); i++) {
            Calculation.Bar bar = chart.bars().get(i);
            int top = i * ROW_HEIGHT;
            String figure = Figures.rounded(bar.number());
            String label = Wording.shortened(bar.label(), Math.max(12, CHARACTERS_IN_A_LINE - figure.length()));
            svg.append(text(0, top, "start", "normal", label))
                    .append(text(WIDTH, top, "end", "bold", figure))
                    .append(bar(top, WIDTH, "#e6ecef"));
            if (bar.number() > 0) {
                svg.append(bar(top, Math.max(1, WIDTH * (bar.number() / longest)), "#0f6b7a"));
            }
        }
        return new ChartView(caption, new RawString(svg + "</svg>"));
    }

    private static String text(int x, int top, String anchor, String weight, String text) {
        return format(
                "<text x=\"%d\" y=\"%d\" font-size=\"12\" font-weight=\"%s\" text-anchor=\"%s\" fill=\"#1c2b33\">%s</text>",
                x, top + TEXT_BASELINE, weight, anchor, Markup.escape(text));
    }

    private static String bar(int top, double width, String colour) {
        return format(
                "<rect x=\"0\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"></rect>",
                top + BAR_TOP, width, BAR_HEIGHT, colour);
    }

    @SuppressWarnings("AnnotateFormatMethod") // its annotation would add a library
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
