package org.outfall.core.report;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Turns the text of each SVG into outlines of the bundled font. Left as text, it would be drawn through the machine's
 * own fonts, and crash on a server that has none.
 */
final class SvgLettering {
    private SvgLettering() {}

    static void outline(Document page) {
        for (Element text : page.select("svg text")) {
            Typeface face = text.attr("font-weight").equals("bold") ? Typeface.BOLD : Typeface.REGULAR;
            Typeface.Outline outline = face.outline(text.text(), number(text, "font-size", 12));
            double shift = switch (text.attr("text-anchor")) {
                case "end" -> outline.width();
                case "middle" -> outline.width() / 2;
                default -> 0;
            };
            AffineTransform place =
                    AffineTransform.getTranslateInstance(number(text, "x", 0) - shift, number(text, "y", 0));
            text.empty().tagName("path").attr("d", pathData(outline.shape().getPathIterator(place)));
        }
    }

    private static double number(Element element, String attribute, double otherwise) {
        return element.hasAttr(attribute) ? Double.parseDouble(element.attr(attribute)) : otherwise;
    }

    private static String pathData(PathIterator path) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (; !path.isDone(); path.next()) {
            int segment = path.currentSegment(points);
            // Indexed by PathIterator's SEG_ constants: move, line, quadratic, cubic, close.
            data.append("MLQCZ".charAt(segment));
            for (int i = 0; i < "22460".charAt(segment) - '0'; i++) {
                data.append(Math.round(points[i] * 100) / 100.0).append(' ');
            }
        }
        return data.toString();
    }
}
