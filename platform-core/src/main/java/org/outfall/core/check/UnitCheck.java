package org.outfall.core.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Expression;
import org.outfall.api.Formula;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Working;

/** Works the units through each equation that a calculation used, unless the method declares it empirical. */
final class UnitCheck {
    private final Set<String> empirical;
    private final Set<List<String>> seen = new HashSet<>();
    private final Set<String> faults = new LinkedHashSet<>();

    private static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;

        Misfit(String message) {
            super(message, null, false, false);
        }
    }

    UnitCheck(List<Equation> declared) {
        empirical = declared.stream()
                .filter(Equation::isEmpirical)
                .map(equation -> equation.formula().text())
                .collect(Collectors.toSet());
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    void add(Calculation calculation) {
        Steps steps = new Steps(calculation);
        Stream<Step> cells = calculation.tables().stream()
                .flatMap(table -> table.rows().stream()
                        .flatMap(row -> row.cells().stream().map(cell -> table.step(row, cell))));
        Stream.concat(calculation.steps().stream(), cells).map(Step::working).forEach(working -> {
            if (working.formula() != null && !empirical.contains(working.formula())) {
                check(
                        working,
                        working.formula(),
                        working.operands().stream()
                                .map(ids -> ids.stream()
                                        .map(id -> steps.get(id).working().unit())
                                        .distinct()
                                        .toList())
                                .toList());
            }
        });
    }

    private void check(Working working, String formula, List<List<String>> units) {
        // Which of its two units an input has is for the calculator to say.
        if (units.toString().contains(" or ") || !seen.add(List.of(formula, working.unit(), units.toString()))) {
            return;
        }
        try {
            alike(
                    of(Formula.parse(formula).expression(), units),
                    Dimensions.of(working.unit()),
                    "its right side and its unit, \"" + working.unit() + "\",");
        } catch (Misfit e) {
            faults.add("In " + working.symbol() + " = " + formula + ", with operands in " + units + ", "
                    + e.getMessage() + ". Mend it, or declare it empirical().");
        }
    }

    private static Dimensions alike(Dimensions a, Dimensions b, String what) {
        return a.alike(b).orElseThrow(() -> new Misfit(what + " differ by " + a.against(b)));
    }

    private static Dimensions of(Expression node, List<List<String>> units) {
        if (node instanceof Expression.Symbol symbol) {
            return units.get(symbol.slot()).stream()
                    .map(Dimensions::of)
                    .reduce(Dimensions.ofNumber(1), (a, b) -> alike(a, b, "the values of " + symbol.name()));
        }
        if (node instanceof Expression.Literal literal) {
            return Dimensions.ofNumber(literal.number());
        }
        if (node instanceof Expression.Brackets brackets) {
            return of(brackets.inner(), units);
        }
        if (node instanceof Expression.Negation negation) {
            return of(negation.inner(), units);
        }
        if (node instanceof Expression.Call call) {
            Dimensions arguments = call.arguments().stream()
                    .map(argument -> of(argument, units))
                    .reduce(Dimensions.ofNumber(1), (a, b) -> alike(a, b, "a function's arguments"));
            return switch (call.function()) {
                case CEIL, FLOOR, ROUND, ABS, GEOMEAN, SUM, MIN, MAX -> arguments;
                case COUNT -> Dimensions.NONE;
                case SQRT -> Dimensions.NONE.times(arguments, 0.5);
                case EXP, LN, LOG10, NORMAL, PROBIT -> pure(arguments);
            };
        }
        Expression.Operation operation = (Expression.Operation) node;
        Dimensions left = of(operation.left(), units);
        Dimensions right = of(operation.right(), units);
        return switch (operation.operator()) {
            case '*' -> left.times(right, 1);
            case '/' -> left.times(right, -1);
            case '^' ->
                right.bare()
                        ? Dimensions.ofNumber(1).times(left, operation.right().evaluate(new double[0][]))
                        : pure(left).times(pure(right), 1);
            default -> alike(left, right, "two terms");
        };
    }

    private static Dimensions pure(Dimensions argument) {
        alike(argument, Dimensions.NONE, "an argument or a power, and a pure number,");
        return Dimensions.NONE;
    }
}
