package org.outfall.core.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Removes what says nothing, so that two documents are equal when a user would call them the same. */
public final class Blanks {
    private Blanks() {}

    /** A blank row above a filled one stays, so that the rows keep their numbers. */
    public static InputDocument removedFrom(InputDocument document) {
        return new InputDocument(
                document.method(),
                document.titleBlock(),
                document.defaults(),
                filledEntries(document.inputs()),
                filled(document.reasons()),
                filledEntries(document.analyses()),
                document.faults());
    }

    private static Map<String, Entry> filledEntries(Map<String, Entry> entries) {
        Map<String, Entry> inputs = new LinkedHashMap<>();
        entries.forEach((id, entry) -> {
            if (entry instanceof Entry.Rows table) {
                List<Map<String, String>> rows = new ArrayList<>();
                table.rows().forEach(row -> rows.add(filled(row)));
                while (!rows.isEmpty() && rows.get(rows.size() - 1).isEmpty()) {
                    rows.remove(rows.size() - 1);
                }
                if (!rows.isEmpty()) {
                    inputs.put(id, new Entry.Rows(rows));
                }
            } else if (!Entry.textOf(entry).isBlank()) {
                inputs.put(id, entry);
            }
        });
        return inputs;
    }

    private static Map<String, String> filled(Map<String, String> texts) {
        if (texts.values().stream().noneMatch(String::isBlank)) {
            return texts;
        }
        Map<String, String> filled = new LinkedHashMap<>(texts);
        filled.values().removeIf(String::isBlank);
        return filled;
    }
}
