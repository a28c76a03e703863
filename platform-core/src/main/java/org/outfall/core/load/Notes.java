package org.outfall.core.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outfall.api.Figures;
import org.outfall.core.grid.Line;

/** What a reader should know of how cells were read. Each note is kept once, with the rows that it concerns. */
final class Notes {
    private static final int MOST = 20;

    private final Map<String, List<Integer>> rows = new LinkedHashMap<>();

    void add(String note, Line line) {
        if (rows.size() < MOST || rows.containsKey(note)) {
            rows.computeIfAbsent(note, first -> new ArrayList<>()).add(line.number());
        }
    }

    List<String> list() {
        return rows.entrySet().stream()
                .map(note -> note.getKey() + ", in row " + note.getValue().get(0)
                        + (note.getValue().size() > 1
                                ? " and " + Figures.exact(note.getValue().size() - 1) + " more."
                                : "."))
                .toList();
    }
}
