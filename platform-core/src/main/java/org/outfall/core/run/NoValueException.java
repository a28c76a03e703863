package org.outfall.core.run;

import java.util.List;
import org.outfall.core.input.Problem;

/** The calculator needs a value that there is not: a required input, or a step that has no number. */
final class NoValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    NoValueException(List<Problem> problems) {
        super(null, null, false, false);
        this.problems = problems;
    }

    List<Problem> problems() {
        return problems;
    }
}
