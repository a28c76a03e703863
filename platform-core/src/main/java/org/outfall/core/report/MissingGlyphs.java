package org.outfall.core.report;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.TextNode;

/** The PDF library would print # for a character that the font lacks. This prints its code, and says so. */
final class MissingGlyphs {
    private MissingGlyphs() {}

    static void mark(Document page) {
        boolean anyMissing = false;
        for (TextNode node : page.body().nodeStream(TextNode.class).toList()) {
            String text = Normalizer.normalize(node.getWholeText(), Normalizer.Form.NFC);
            if (!text.codePoints().allMatch(MissingGlyphs::isPrintable)) {
                anyMissing = true;
                text = text.codePoints()
                        .mapToObj(
                                c -> isPrintable(c) ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c))
                        .collect(joining());
            }
            node.text(text);
        }
        if (anyMissing) {
            page.expectFirst("#printing")
                    .appendElement("p")
                    .addClass("finding warning")
                    .text(
                            "This PDF cannot print some characters that were typed. Each is shown by its Unicode number,"
                                    + " in square brackets after U+. The HTML report and the attached inputs.json hold the text as typed.");
        }
    }

    /** Right-to-left scripts count as missing, because the library would print them backwards. */
    private static boolean isPrintable(int c) {
        if (c < 127) {
            return c >= ' ' || c == '\n' || c == '\r' || c == '\t';
        }
        byte direction = Character.getDirectionality(c);
        int type = Character.getType(c);
        return Typeface.REGULAR.has(c)
                && Typeface.BOLD.has(c)
                && type != Character.FORMAT
                && type != Character.PRIVATE_USE
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
