package org.outfall.ui.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import org.outfall.api.Figures;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;

/** Users' texts on their way into a column. */
public final class Texts {
    private Texts() {}

    public static String required(String field, String label, String typed, int most) {
        if (typed.isBlank()) {
            throw InputRefusedException.at(field, label, "This is required.");
        }
        return optional(field, label, typed, most);
    }

    /** Keeps line breaks, and refuses a text that is too long. */
    public static String optional(String field, String label, String typed, int most) {
        String text = typed.strip()
                .lines()
                .map(line -> stored(line, Integer.MAX_VALUE))
                .collect(joining("\n"));
        if (text.length() > most) {
            throw InputRefusedException.at(
                    field,
                    label,
                    "This has " + Figures.exact(text.length()) + " characters. Give at most " + Figures.exact(most)
                            + ".");
        }
        return text;
    }

    /** A text as lists hold it. Whatever it comes from keeps it whole. */
    public static String listed(String text) {
        return stored(text, TitleBlock.LONGEST);
    }

    /** One line that both databases give back as it is: PostgreSQL takes neither a NUL nor half a surrogate pair. */
    public static String stored(String text, int most) {
        return new String(Wording.shortened(text, most).getBytes(UTF_8), UTF_8);
    }
}
