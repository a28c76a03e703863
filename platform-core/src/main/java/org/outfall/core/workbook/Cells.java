package org.outfall.core.workbook;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.grid.Output.Style;
import org.outfall.core.grid.XlsxOutput;

/** Writes the value of a step, and the check that goes with it. */
record Cells(XlsxOutput book, Plan plan, Formulas formulas, Guards guards) {
    static final String HOLDS = "Holds";
    static final String BROKEN = "Changed: run it in Outfall";

    /** Tells whether a step is a text or a choice that a user might change, though no formula follows it. */
    static boolean isFixed(Step step) {
        return step.number() == null
                && (step.working().origin() == Origin.ENTERED || step.working().origin() == Origin.DEFAULT);
    }

    static String words(Step step) {
        return requireNonNullElse(step.text(), Step.NO_VALUE);
    }

    void value(Step step, Address at) throws IOException {
        Double number = step.number();
        Origin origin = step.working().origin();
        if (number == null) {
            book.text(words(step), isFixed(step) ? Style.FIXED : Style.PLAIN);
        } else if (origin == Origin.ENTERED || at.sheet().equals(Plan.DEFAULTS)) {
            book.number(number, guards.styleOf(at));
        } else {
            Optional<String> formula = origin == Origin.DEFAULT
                    ? Optional.of(plan.sharedDefault(step).from(at.sheet()))
                    : formulas.of(step, at.sheet());
            if (formula.isPresent()) {
                book.formula(formula.get(), number, Style.PLAIN);
            } else {
                book.number(number, Style.PLAIN);
            }
        }
    }

    void check(List<String> conditions) throws IOException {
        book.formula(
                "IF(IFERROR(AND(" + String.join(",", conditions) + "),FALSE),\"" + HOLDS + "\",\"" + BROKEN + "\")",
                HOLDS,
                Style.ASIDE);
    }
}
