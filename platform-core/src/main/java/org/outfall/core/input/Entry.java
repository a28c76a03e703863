package org.outfall.core.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What stands under one input id. */
public sealed interface Entry {
    record Typed(String text) implements Entry {}

    /** Each row maps column ids to what was typed. A blank row stays in place, so that row numbers match the user's. */
    record Rows(List<Map<String, String>> rows) implements Entry {
        public Rows {
            rows = rows.stream().map(Rows::compact).toList();
        }

        /** A row as a table keeps it. */
        public static Map<String, String> compact(Map<String, String> cells) {
            return CompactRow.of(cells);
        }
    }

    /** What was typed for a single value; empty for a table, or for no entry. */
    static String textOf(@Nullable Entry entry) {
        return entry instanceof Typed typed ? typed.text() : "";
    }

    /** The rows of a table; none for a single value, or for no entry. */
    static List<Map<String, String>> rowsOf(@Nullable Entry entry) {
        return entry instanceof Rows table ? table.rows() : List.of();
    }
}
