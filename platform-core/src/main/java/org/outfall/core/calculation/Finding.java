package org.outfall.core.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.core.input.Wording;

/**
 * Something that the reader should know.
 *
 * @param field the input, step or table that it concerns, if one
 * @param table the title of the table whose rows it concerns, if any
 */
public record Finding(
        Level level,
        String message,
        @Nullable String field,
        @Nullable String table,
        List<Integer> rows) {
    /** Follows the name of a step whose equation gave no number. */
    public static final String NOT_FINITE =
            "cannot be computed: with these inputs its equation divides by zero or has no finite answer.";

    /** The refusal where the calculator then asked for that number. */
    public static final String NO_NUMBER =
            "This cannot be computed from these inputs, and the rest depends on it. Check them for a value that is zero, or far too large or small.";

    private static final int MOST_ROWS_NAMED = 12;

    /** In the order that a reader should meet them. */
    public enum Level {
        WARNING("Warning"),
        NOT_APPLICABLE("Not applicable"),
        NOTE("Note");

        private final String label;

        Level(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The message, after the rows that it concerns. */
    public String describe() {
        if (table == null) {
            return message;
        }
        List<String> named = new ArrayList<>(
                rows.stream().limit(MOST_ROWS_NAMED).map(String::valueOf).toList());
        if (rows.size() > named.size()) {
            named.add(Figures.exact(rows.size() - named.size()) + " more");
        }
        return table + (rows.size() == 1 ? ", row " : ", rows ") + Wording.list(named) + ": " + message;
    }
}
