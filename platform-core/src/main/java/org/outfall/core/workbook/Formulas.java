package org.outfall.core.workbook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outfall.api.Expression;
import org.outfall.api.Formula;
import org.outfall.api.MathFunction;
import org.outfall.core.calculation.Branch;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Working;
import org.outfall.core.grid.Line;
import org.outfall.core.grid.Output;

/** Writes equations as spreadsheet formulas, by walking the expression that computed them. */
final class Formulas {
    /** Excel takes 255 arguments and 8,192 characters. */
    private static final int MOST_RANGES = 40;

    private static final int ROWS_OF_A_SHEET = 1_000_000;

    private final Plan plan;
    private final Map<String, Expression> parsed = new HashMap<>();

    /** Columns of the steps of series that are too scattered to list in one formula. */
    private final List<List<String>> gathered = new ArrayList<>();

    Formulas(Plan plan) {
        this.plan = plan;
    }

    List<List<String>> gathered() {
        return gathered;
    }

    /** The formula of a step that has a number; empty where the number is a constant. */
    Optional<String> of(Step step, String sheet) {
        Working working = step.working();
        if (working.formula() != null) {
            return Optional.of(print(
                    parsed.computeIfAbsent(
                            working.formula(), text -> Formula.parse(text).expression()),
                    working,
                    sheet));
        }
        return working.basis().stream()
                .findFirst()
                .filter(id -> working.origin() == Origin.DECIDED
                        && isTakenFrom(step, plan.steps().get(id)))
                .map(id -> plan.of(id).from(sheet));
    }

    private static boolean isTakenFrom(Step step, Step source) {
        return Objects.equals(step.number(), source.number())
                && step.working().unit().equals(source.working().unit());
    }

    String of(Branch branch, String sheet) {
        String value = plan.of(branch.step()).from(sheet);
        String limit = branch.other() == null
                ? "(" + Output.digits(branch.limit()) + ")"
                : plan.of(branch.other()).from(sheet);
        String noise = Output.digits(Branch.NOISE) + "*ABS(" + limit + ")";
        return switch (branch.test()) {
            case ABOVE -> value + "-" + limit + (branch.held() ? ">" : "<=") + noise;
            case BELOW -> limit + "-" + value + (branch.held() ? ">" : "<=") + noise;
            case UNCHANGED -> "ABS(" + value + "-" + limit + ")<=1000*" + noise;
        };
    }

    private String print(Expression node, Working working, String sheet) {
        if (node instanceof Expression.Symbol symbol) {
            return ranges(working.operands().get(symbol.slot()), sheet);
        }
        if (node instanceof Expression.Literal literal) {
            return literal.text().equals("π") ? "PI()" : Output.digits(literal.number());
        }
        if (node instanceof Expression.Brackets brackets) {
            return "(" + print(brackets.inner(), working, sheet) + ")";
        }
        if (node instanceof Expression.Negation negation) {
            return "-" + print(negation.inner(), working, sheet);
        }
        if (node instanceof Expression.Call call) {
            return call(
                    call.function(),
                    call.arguments().stream()
                            .map(argument -> print(argument, working, sheet))
                            .filter(text -> !text.isEmpty())
                            .collect(joining(",")));
        }
        Expression.Operation operation = (Expression.Operation) node;
        String left = print(operation.left(), working, sheet);
        String right = print(operation.right(), working, sheet);
        // A spreadsheet's own ^ groups from the left, and binds more weakly than a minus sign.
        return operation.operator() == '^' ? "POWER(" + left + "," + right + ")" : left + operation.operator() + right;
    }

    private static String call(MathFunction function, String arguments) {
        String noise = "MIN(1E-13*ABS(" + arguments + "),0.001)";
        return arguments.isEmpty()
                ? "0"
                : switch (function) {
                    case CEIL -> "(-INT(" + noise + "-(" + arguments + ")))";
                    case FLOOR -> "INT(" + arguments + "+" + noise + ")";
                    case ROUND -> "ROUND(" + arguments + ",0)";
                    case NORMAL -> "NORMSDIST(" + arguments + ")";
                    case PROBIT -> "NORMSINV(" + arguments + ")";
                    case ABS, SQRT, EXP, LN, LOG10, GEOMEAN, SUM, COUNT, MIN, MAX ->
                        function.name() + "(" + arguments + ")";
                };
    }

    private String ranges(List<String> ids, String sheet) {
        List<String> ranges = new ArrayList<>();
        for (int first = 0; first < ids.size(); ) {
            if (ranges.size() == MOST_RANGES) {
                return gather(ids, sheet);
            }
            Address top = plan.of(ids.get(first++));
            Address bottom = top;
            while (first < ids.size() && plan.of(ids.get(first)).follows(bottom)) {
                bottom = plan.of(ids.get(first++));
            }
            ranges.add(top.from(sheet) + (bottom.equals(top) ? "" : ":" + bottom.from(top.sheet())));
        }
        return String.join(",", ranges);
    }

    private String gather(List<String> ids, String sheet) {
        if (gathered.isEmpty() || gathered.get(gathered.size() - 1).size() + ids.size() > ROWS_OF_A_SHEET) {
            gathered.add(new ArrayList<>());
        }
        List<String> column = gathered.get(gathered.size() - 1);
        Address top = new Address(Plan.SERIES, gathered.size() - 1, column.size() + 2);
        column.addAll(ids);
        return top.from(sheet) + ":" + Line.letters(top.column()) + (column.size() + 1);
    }
}
