package org.outfall.core.input;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row's cells in their order, in a quarter of the memory of a linked map. A table may have 500,000 rows. */
final class CompactRow extends AbstractMap<String, String> {
    private final String[] idsAndTexts;

    private CompactRow(Map<String, String> cells) {
        idsAndTexts = new String[2 * cells.size()];
        int at = 0;
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            idsAndTexts[at++] = cell.getKey();
            idsAndTexts[at++] = cell.getValue();
        }
    }

    static Map<String, String> of(Map<String, String> cells) {
        return cells instanceof CompactRow ? cells : new CompactRow(cells);
    }

    @Override
    public @Nullable String get(Object id) {
        for (int at = 0; at < idsAndTexts.length; at += 2) {
            if (idsAndTexts[at].equals(id)) {
                return idsAndTexts[at + 1];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(Object id) {
        return get(id) != null;
    }

    @Override
    public String getOrDefault(Object id, String otherwise) {
        String text = get(id);
        return text == null ? otherwise : text;
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return idsAndTexts.length / 2;
            }

            @Override
            public Iterator<Map.Entry<String, String>> iterator() {
                List<Map.Entry<String, String>> entries = new ArrayList<>(size());
                for (int at = 0; at < idsAndTexts.length; at += 2) {
                    entries.add(Map.entry(idsAndTexts[at], idsAndTexts[at + 1]));
                }
                return entries.iterator();
            }
        };
    }
}
