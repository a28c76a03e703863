package org.outfall.core.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;

/** The input cannot be used. Its message is fit to show to whoever gave it. */
public final class InputRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int FAULTS_IN_MESSAGE = 20;

    public enum Kind {
        /** Not JSON at all. */
        MALFORMED,
        /** Past one of the {@link Limits}. */
        TOO_LARGE,
        /** Readable, but not a case that the method accepts. */
        INVALID
    }

    private final Kind kind;
    private final transient List<Problem> problems;

    public InputRefusedException(List<Problem> problems) {
        this(Kind.INVALID, problems);
    }

    public InputRefusedException(Kind kind, String message) {
        this(kind, List.of(Problem.at("document", message)));
    }

    public InputRefusedException(Kind kind, List<Problem> problems) {
        super(summary(problems), null, false, false);
        this.kind = kind;
        this.problems = List.copyOf(problems);
    }

    private static String summary(List<Problem> problems) {
        String first = problems.stream()
                .limit(FAULTS_IN_MESSAGE)
                .map(Problem::describe)
                .collect(joining(" "));
        int more = problems.size() - FAULTS_IN_MESSAGE;
        return more > 0 ? first + " There are " + more + " more." : first;
    }

    /** Refuses one field. */
    public static InputRefusedException at(String field, String label, String message) {
        return new InputRefusedException(List.of(new Problem(field, label, message)));
    }

    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new InputRefusedException(problems);
        }
    }

    /** The same refusal, with each fault at the place that the user knows it by. */
    public InputRefusedException located(UnaryOperator<Problem> locate) {
        return new InputRefusedException(kind, problems.stream().map(locate).toList());
    }

    public Kind kind() {
        return kind;
    }

    public List<Problem> problems() {
        return problems;
    }
}
