package org.outfall.core.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;

/** An analysis names a cell by its row's number. This keeps it on the same row when the table is edited. */
public final class MovedRows {
    static final String GONE = "Its row was removed or replaced. Choose again.";
    private static final Pattern CELL = Pattern.compile("(\\w+)\\.(\\d{1,9})\\.(.+)");
    private static final int MOST_CELLS_EDITED = 2;

    private final InputDocument before;
    private final InputDocument after;

    private MovedRows(InputDocument before, InputDocument after) {
        this.before = before;
        this.after = after;
    }

    /** The edited document, with the analyses of the one that it was edited from. */
    public static InputDocument follow(InputDocument before, InputDocument after) {
        MovedRows moved = new MovedRows(before, after);
        Map<String, Entry> analyses = new LinkedHashMap<>(before.analyses());
        analyses.replaceAll((key, entry) -> entry instanceof Entry.Rows table
                ? new Entry.Rows(table.rows().stream().map(moved::distribution).toList())
                : key.endsWith(".input") || key.endsWith(".result")
                        ? new Entry.Typed(moved.id(Entry.textOf(entry)))
                        : entry);
        return after.withAnalyses(analyses);
    }

    /** A row that is gone has the number 0. */
    static boolean isGone(String id) {
        return id.matches("\\w+\\.0\\..+");
    }

    private Map<String, String> distribution(Map<String, String> row) {
        Map<String, String> moved = new LinkedHashMap<>(row);
        moved.computeIfPresent("input", (key, id) -> id(id));
        return moved;
    }

    private String id(String id) {
        Matcher cell = CELL.matcher(id);
        if (!cell.matches()) {
            return id;
        }
        List<Map<String, String>> old = before.rows(cell.group(1));
        int index = Integer.parseInt(cell.group(2)) - 1;
        return index < 0 || index >= old.size()
                ? id
                : cell.group(1) + "." + (placeOf(index, old, after.rows(cell.group(1))) + 1) + "." + cell.group(3);
    }

    /** Where a row stands now; -1 if that is not certain. */
    private static int placeOf(int index, List<Map<String, String>> old, List<Map<String, String>> now) {
        Map<String, String> row = old.get(index);
        boolean inPlace = index < now.size() && now.size() >= old.size();
        if (inPlace && now.get(index).equals(row)) {
            return index;
        }
        if (now.contains(row) && Collections.frequency(old, row) == 1) {
            return now.indexOf(row);
        }
        return inPlace && !old.contains(now.get(index)) && differences(row, now.get(index)) <= MOST_CELLS_EDITED
                ? index
                : -1;
    }

    private static long differences(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(column -> !Objects.equals(one.get(column), other.get(column)))
                .count();
    }
}
