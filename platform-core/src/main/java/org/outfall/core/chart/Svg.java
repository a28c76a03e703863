package org.outfall.core.chart;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.Arrays;
import org.jsoup.nodes.Entities;
import org.outfall.api.Figures;

/** Collects the shapes of one picture. */
final class Svg {
    static final String INK = "#1c2b33";
    static final String MUTED = "#52626b";
    static final String ACCENT = "#0f6b7a";
    static final String AMBER = "#9a5b00";
    static final String TINT = "#e6ecef";

    private final StringBuilder shapes = new StringBuilder();

    /** How a text is set. Its anchor is start, middle or end. */
    record Font(int size, boolean bold, String colour, String anchor) {
        static final Font PLAIN = new Font(12, false, INK, "start");

        Font asBold() {
            return new Font(size, true, colour, anchor);
        }

        Font in(String other) {
            return new Font(size, bold, other, anchor);
        }

        Font anchored(String at) {
            return new Font(size, bold, colour, at);
        }
    }

    void text(double x, double y, Font font, String text) {
        open(
                "text",
                "x",
                x,
                "y",
                y,
                "font-size",
                font.size,
                "font-weight",
                font.bold ? "bold" : "normal",
                "text-anchor",
                font.anchor,
                "fill",
                font.colour);
        shapes.append(Entities.escape(text)).append("</text>");
    }

    void rectangle(double x, double y, double width, double height, String fill, String stroke) {
        shape("rect", "x", x, "y", y, "width", width, "height", height, "fill", fill, "stroke", stroke);
    }

    void circle(double x, double y, double radius, String fill) {
        shape("circle", "cx", x, "cy", y, "r", radius, "fill", fill);
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        shape("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", 1.2);
    }

    void dashes(double x1, double y1, double x2, double y2, String colour) {
        shape(
                "line",
                "x1",
                x1,
                "y1",
                y1,
                "x2",
                x2,
                "y2",
                y2,
                "stroke",
                colour,
                "stroke-width",
                1.4,
                "stroke-dasharray",
                "4 3");
    }

    /** A level axis with its ticks and their figures. */
    void ruler(Axis axis, double y, Font font) {
        line(axis.start(), y, axis.end(), y, MUTED);
        for (double tick : axis.ticks()) {
            line(axis.at(tick), y, axis.at(tick), y + 4, MUTED);
            text(axis.at(tick), y + 16, font, Figures.exact(tick));
        }
    }

    void arrow(double x1, double y1, double x2, double y2, String colour) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        double dx = 3.5 * (x2 - x1) / length;
        double dy = 3.5 * (y2 - y1) / length;
        line(x1, y1, x2 - dx, y2 - dy, colour);
        shape(
                "polygon",
                "fill",
                colour,
                "points",
                points(x2, y2, x2 - 2 * dx - dy, y2 - 2 * dy + dx, x2 - 2 * dx + dy, y2 - 2 * dy - dx));
    }

    private static String points(double... coordinates) {
        return Arrays.stream(coordinates).mapToObj(Svg::number).collect(joining(" "));
    }

    private static String number(double number) {
        return String.valueOf(Math.round(number * 10) / 10.0);
    }

    private void shape(String name, Object... attributes) {
        open(name, attributes);
        shapes.append("</").append(name).append('>');
    }

    private void open(String name, Object... attributes) {
        shapes.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1] instanceof Double real ? number(real) : attributes[i + 1];
            shapes.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
        }
        shapes.append('>');
    }

    /** The picture, with words that say as much to someone who cannot see it. PDF/UA looks for them in alt. */
    RawString finish(String kind, int width, int height, String description) {
        String words = Entities.escape(description);
        return new RawString("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"" + kind
                + "\" role=\"img\" aria-label=\"" + words + "\" alt=\"" + words + "\" width=\"" + width + "\" height=\""
                + height + "\" viewBox=\"0 0 " + width + " " + height + "\">" + shapes + "</svg>");
    }
}
