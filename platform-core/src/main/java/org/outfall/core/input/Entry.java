package org.outfall.core.input;

import java.util.List;
import java.util.Map;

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
}
