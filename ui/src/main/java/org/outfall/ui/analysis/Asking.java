package org.outfall.ui.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.analysis.Kind;
import org.outfall.core.analysis.Shape;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.ui.web.Posted;

/** Reads the page's form as the "analyses" of a document, and does what its button says. */
final class Asking {
    static final String DISTRIBUTIONS = "uncertainty.distributions";
    private static final int MOST_DISTRIBUTIONS = 200;

    private Asking() {}

    /** All that was typed, also for an analysis that is not asked for. */
    static Map<String, Entry> typedIn(Posted posted) {
        String command = posted.text("command");
        Map<String, Entry> typed = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            boolean asked = command.equals("run." + kind.id())
                    || (posted.has(kind.id()) && !command.equals("remove." + kind.id()));
            typed.put(kind.id(), new Entry.Typed(asked ? "true" : ""));
            kind.keys()
                    .forEach(key ->
                            typed.put(kind.id() + "." + key, new Entry.Typed(posted.text(kind.id() + "." + key))));
        }
        List<Map<String, String>> rows = distributions(posted, command);
        typed.put(DISTRIBUTIONS, new Entry.Rows(rows));
        // Enter and Save also take in an analysis that has been filled in but not yet run.
        if (command.equals("again") || command.equals("save")) {
            askIf(typed, Kind.SENSITIVITY, !posted.text("sensitivity.percent").isBlank());
            askIf(typed, Kind.UNCERTAINTY, rows.stream().anyMatch(Asking::isFilled));
            askIf(typed, Kind.SOLVE, !posted.text("solve.target").isBlank());
        }
        typed.put(Analyst.APPENDIX, new Entry.Typed(posted.has(Analyst.APPENDIX) ? "" : "false"));
        return typed;
    }

    private static void askIf(Map<String, Entry> typed, Kind kind, boolean filled) {
        if (filled) {
            typed.put(kind.id(), new Entry.Typed("true"));
        }
    }

    /** An analysis that is left out is emptied, or saving would take it in again. */
    static Map<String, Entry> withoutRemoved(Map<String, Entry> typed, String command) {
        Map<String, Entry> kept = new LinkedHashMap<>(typed);
        kept.keySet().removeIf(key -> ("remove." + key).startsWith(command + "."));
        return kept;
    }

    private static List<Map<String, String>> distributions(Posted posted, String command) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (int row = 1; row <= MOST_DISTRIBUTIONS && posted.has(DISTRIBUTIONS + "." + row + ".kind"); row++) {
            String prefix = DISTRIBUTIONS + "." + row + ".";
            Shape shape = Shape.named(posted.text(prefix + "kind")).orElse(Shape.UNIFORM);
            Map<String, String> cells = new LinkedHashMap<>();
            Stream.of(List.of("input", "kind"), shape.keys(), List.of("source"))
                    .flatMap(List::stream)
                    .forEach(key -> cells.put(key, posted.text(prefix + key)));
            if (!command.equals("drop." + row)) {
                rows.add(cells);
            }
        }
        if (command.equals("add")) {
            rows.add(Map.of());
        }
        return rows;
    }

    private static boolean isFilled(Map<String, String> row) {
        return row.entrySet().stream()
                .anyMatch(cell ->
                        !cell.getKey().equals("kind") && !cell.getValue().isBlank());
    }

    /** The document with only the analyses that are asked for. */
    static InputDocument into(InputDocument document, Map<String, Entry> typed) {
        Map<String, Entry> asked = new LinkedHashMap<>(typed);
        asked.put(
                DISTRIBUTIONS,
                new Entry.Rows(Entry.rowsOf(typed.get(DISTRIBUTIONS)).stream()
                        .map(row -> isFilled(row) ? row : Map.<String, String>of())
                        .toList()));
        List<String> kinds = Arrays.stream(Kind.values())
                .filter(kind -> kind.isAskedIn(typed))
                .map(Kind::id)
                .toList();
        asked.keySet()
                .removeIf(key ->
                        key.equals(Analyst.APPENDIX) ? kinds.isEmpty() : !kinds.contains(key.split("\\.", 2)[0]));
        return Blanks.removedFrom(document.withAnalyses(asked));
    }
}
