package org.outfall.core.calculation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.outfall.api.Expression;
import org.outfall.api.Figures;
import org.outfall.api.Formula;

/** Prints a formula, with its symbols or with their values, by walking the expression that computed it. */
public enum Notation {
    PLAIN {
        @Override
        public String symbol(String name) {
            return name;
        }

        @Override
        String power(String base, String exponent) {
            return base + "^" + exponent;
        }
    },
    /** Symbols and figures hold only letters, digits and signs, so nothing needs escaping. */
    HTML {
        @Override
        public String symbol(String name) {
            List<String> parts = List.of(name.replaceAll("[^\\p{L}\\d_]", "").split("_", -1));
            String subscript = String.join(",", parts.subList(1, parts.size()));
            return "<var>" + parts.get(0) + "</var>" + (subscript.isEmpty() ? "" : "<sub>" + subscript + "</sub>");
        }

        @Override
        String power(String base, String exponent) {
            return base + "<sup>" + exponent + "</sup>";
        }
    };

    private static final int MOST_TERMS = 12;

    public abstract String symbol(String name);

    abstract String power(String base, String exponent);

    /** The whole equation, in symbols. */
    public String equation(String symbol, String formula) {
        return symbol(symbol) + " = " + print(Formula.parse(formula).expression(), name -> symbol(name.name()));
    }

    /** The right side of a step's equation, with the values filled in. */
    public String substituted(String formula, Working working, Steps steps) {
        return print(
                Formula.parse(formula).expression(),
                name -> values(working.operands().get(name.slot()), steps));
    }

    private static String values(List<String> ids, Steps steps) {
        String first = ids.stream()
                .limit(MOST_TERMS)
                .map(steps::get)
                .map(step -> step.number() == null ? Step.NO_VALUE : step.bareFigure())
                .map(figure -> figure.startsWith("−") || figure.contains("×") ? "(" + figure + ")" : figure)
                .collect(joining("; "));
        if (ids.size() > MOST_TERMS) {
            return first + "; and " + Figures.exact(ids.size() - MOST_TERMS) + " more";
        }
        return ids.isEmpty() ? "nothing" : first;
    }

    private String print(Expression node, Function<Expression.Symbol, String> symbols) {
        if (node instanceof Expression.Symbol symbol) {
            return symbols.apply(symbol);
        }
        if (node instanceof Expression.Literal literal) {
            if (literal.text().equals("π")) {
                return literal.text();
            }
            String figure = Figures.exact(literal.number());
            return figure.contains("×") ? "(" + figure + ")" : figure;
        }
        if (node instanceof Expression.Brackets brackets) {
            return "(" + print(brackets.inner(), symbols) + ")";
        }
        if (node instanceof Expression.Negation negation) {
            return "−" + print(negation.inner(), symbols);
        }
        if (node instanceof Expression.Call call) {
            // Figures hold commas, so arguments are parted by semicolons.
            return call.function().name().toLowerCase(Locale.ROOT)
                    + call.arguments().stream()
                            .map(argument -> print(argument, symbols))
                            .collect(joining("; ", "(", ")"));
        }
        Expression.Operation operation = (Expression.Operation) node;
        String left = print(operation.left(), symbols);
        String right = print(operation.right(), symbols);
        return switch (operation.operator()) {
            case '^' -> power(left, right);
            case '*' -> left + " × " + right;
            case '-' -> left + " − " + right;
            default -> left + " " + operation.operator() + " " + right;
        };
    }
}
