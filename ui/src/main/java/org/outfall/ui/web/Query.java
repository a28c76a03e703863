package org.outfall.ui.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.report.Paper;

/** Reads the parameters of an address, and refuses a wrong one by its name. */
public final class Query {
    private Query() {}

    public static int whole(String name, @Nullable String text, int most, int otherwise) {
        if (text == null || text.isEmpty()) {
            return otherwise;
        }
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > most) {
            throw refusal(name, text, "a whole number from 1 to " + Figures.exact(most));
        }
        return number;
    }

    /** The number of a revision, or 0 for the latest. */
    public static int revision(@Nullable String text) {
        return whole("revision", text, 999_999_999, 0);
    }

    /** The line of a log that a page ends before. */
    public static int before(@Nullable String text) {
        return whole("before", text, 999_999_999, Integer.MAX_VALUE);
    }

    public static int page(@Nullable String text) {
        return whole("page", text, 1_000_000, 1);
    }

    public static Paper paper(@Nullable String text, Paper usual) {
        return text == null ? usual : Paper.named(text).orElseThrow(() -> refusal("paper", text, "letter or a4"));
    }

    private static InputRefusedException refusal(String name, String text, String accepted) {
        return new InputRefusedException(
                List.of(Problem.at(name, Wording.quoted(text) + " does not fit. Give " + accepted + ".")));
    }
}
