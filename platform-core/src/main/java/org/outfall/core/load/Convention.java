package org.outfall.core.load;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.Wording;

/** One of two ways of writing, such as a decimal mark, as the cells of a file bear witness to it. */
final class Convention {
    private final String option;
    private final List<String> ways;
    private final String doubt;
    private final Map<String, Witness> witnesses = new LinkedHashMap<>();
    private @Nullable Witness doubtful;

    record Witness(int row, String column, String text) {}

    /** @param doubt follows a cell that could be read either way */
    Convention(String option, String one, String other, String doubt) {
        this.option = option;
        this.ways = List.of(one, other);
        this.doubt = doubt;
    }

    void shows(String way, Supplier<Witness> witness) {
        witnesses.computeIfAbsent(way, first -> witness.get());
    }

    void leavesOpen(Witness witness) {
        doubtful = requireNonNullElse(doubtful, witness);
    }

    /** The way that the user gave, or that the file shows, or the usual one for its kind; with a question if none will do. */
    String settle(String given, Predicate<Witness> isUsual, String file, List<Question> questions) {
        if (!given.isEmpty()) {
            return given;
        }
        List<Witness> shown = List.copyOf(witnesses.values());
        if (shown.size() > 1) {
            ask(
                    file,
                    shown.get(1),
                    " is not written as " + Wording.quoted(shown.get(0).text) + " in row " + shown.get(0).row + " is.",
                    questions);
        } else if (shown.isEmpty() && doubtful != null && !isUsual.test(doubtful)) {
            ask(file, doubtful, doubt, questions);
        }
        return witnesses.keySet().stream().findFirst().orElse(ways.get(0));
    }

    private void ask(String file, Witness witness, String text, List<Question> questions) {
        questions.add(new Question(
                file + ", row " + witness.row + ", " + witness.column,
                Wording.quoted(witness.text) + text,
                option,
                ways));
    }
}
