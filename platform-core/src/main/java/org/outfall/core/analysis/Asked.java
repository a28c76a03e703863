package org.outfall.core.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** One object of a document's "analyses", as it was typed. Reading it collects each fault. */
final class Asked {
    private static final int LONGEST_TEXT = 2000;

    private final String name;
    private final String place;
    private final Map<String, Entry> members;
    private final List<Problem> problems;

    private Asked(String name, String place, Map<String, Entry> members, List<Problem> problems) {
        this.name = name;
        this.place = place;
        this.members = members;
        this.problems = problems;
    }

    /** What the document asks of one kind of analysis; empty if it does not ask for it. */
    static Optional<Asked> in(InputDocument document, Kind kind) {
        String prefix = kind.id() + ".";
        Map<String, Entry> members = new LinkedHashMap<>();
        document.analyses().forEach((key, entry) -> {
            if (key.startsWith(prefix)) {
                members.put(key.substring(prefix.length()), entry);
            }
        });
        if (members.isEmpty() && !kind.isAskedIn(document.analyses())) {
            return Optional.empty();
        }
        Asked asked = new Asked(kind.id(), kind.label(), members, new ArrayList<>());
        asked.allow(kind.keys());
        return Optional.of(asked);
    }

    void allow(List<String> keys) {
        members.keySet().stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> refuse(key, Wording.unknown("key", key, keys)));
    }

    String text(String key) {
        String text = InputReader.trimmed(Entry.textOf(members.get(key)));
        if (members.get(key) instanceof Entry.Rows) {
            refuse(key, "This is a list. Give a single value.");
        } else if (text.length() > LONGEST_TEXT) {
            refuse(key, "Give at most " + Figures.exact(LONGEST_TEXT) + " characters.");
        }
        return text;
    }

    /** Each row that is not blank. */
    List<Asked> rows(String key, String noun) {
        List<Map<String, String>> rows = Entry.rowsOf(members.get(key));
        List<Asked> all = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Entry> cells = new LinkedHashMap<>();
            rows.get(i).forEach((column, text) -> {
                if (!text.isBlank()) {
                    cells.put(column, new Entry.Typed(text));
                }
            });
            if (!cells.isEmpty()) {
                all.add(new Asked(name + "." + key + "." + (i + 1), noun + " " + (i + 1), cells, problems));
            }
        }
        return all;
    }

    /** A number in this unit, or typed in another; empty if it is blank or at fault. */
    Optional<Double> number(String key, Unit unit, Range range) {
        String typed = text(key);
        return typed.isEmpty()
                ? Optional.empty()
                : InputReader.number(
                        NumberParameter.of(key, key, "x", unit).in(range), typed, fault -> refuse(key, fault));
    }

    /** As {@link #number}, and 0 where it is at fault. */
    double required(String key, Unit unit, Range range) {
        if (Entry.textOf(members.get(key)).isBlank()) {
            refuse(
                    key,
                    "This is needed. Give "
                            + Wording.accepted(
                                    NumberParameter.of(key, key, "x", unit).in(range)) + ".");
        }
        return number(key, unit, range).orElse(0.0);
    }

    void refuse(String key, String message) {
        Problem problem = new Problem(name + "." + key, place + ", " + Kind.labelOf(key), message);
        if (!problems.contains(problem)) {
            problems.add(problem);
        }
    }

    /** Refuses a key without which nothing else can be read. */
    InputRefusedException refusal(String key, String message) {
        refuse(key, message);
        return new InputRefusedException(problems);
    }

    void throwIfRefused() {
        InputRefusedException.throwIfAny(problems);
    }
}
