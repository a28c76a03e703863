package org.outfall.api;

import java.util.Arrays;
import java.util.List;

/** A node of a parsed formula. The host walks the same nodes to print the working. */
public sealed interface Expression {
    /**
     * Evaluates this node.
     *
     * @param slots the numbers behind each symbol: one for a value, any count for a series
     */
    double evaluate(double[][] slots);

    /** A number, with its spelling in the formula. */
    record Literal(String text, double number) implements Expression {
        @Override
        public double evaluate(double[][] slots) {
            return number;
        }
    }

    /** A symbol, which an operand fills. */
    record Symbol(String name, int slot) implements Expression {
        @Override
        public double evaluate(double[][] slots) {
            if (slots[slot].length != 1) {
                throw new IllegalArgumentException(name + " is a series, so it must stand alone in a function");
            }
            return slots[slot][0];
        }
    }

    /** Brackets, kept so that the formula prints as it was written. */
    record Brackets(Expression inner) implements Expression {
        @Override
        public double evaluate(double[][] slots) {
            return inner.evaluate(slots);
        }
    }

    /** A leading minus. */
    record Negation(Expression inner) implements Expression {
        @Override
        public double evaluate(double[][] slots) {
            return -inner.evaluate(slots);
        }
    }

    /** One of {@code + - * / ^}. */
    record Operation(Expression left, char operator, Expression right) implements Expression {
        @Override
        public double evaluate(double[][] slots) {
            double a = left.evaluate(slots);
            double b = right.evaluate(slots);
            double outcome = switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                case '^' -> Double.isNaN(a) ? a : StrictMath.pow(a, b); // pow(NaN, 0) is 1
                default -> throw new IllegalStateException("Unknown operator " + operator);
            };
            // An infinity would turn back into a number in 1/x or min(x, y); NaN cannot.
            return Double.isFinite(outcome) ? outcome : Double.NaN;
        }
    }

    /** A function of its arguments. A series gives each of its values as an argument. */
    record Call(MathFunction function, List<Expression> arguments) implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
        }

        @Override
        public double evaluate(double[][] slots) {
            double[] numbers = numbersOf(arguments.get(0), slots);
            for (int i = 1; i < arguments.size(); i++) {
                double[] more = numbersOf(arguments.get(i), slots);
                numbers = Arrays.copyOf(numbers, numbers.length + more.length);
                System.arraycopy(more, 0, numbers, numbers.length - more.length, more.length);
            }
            double outcome = function.apply(numbers);
            return Double.isFinite(outcome) ? outcome : Double.NaN;
        }

        private double[] numbersOf(Expression argument, double[][] slots) {
            return argument instanceof Symbol symbol && function.takesMany()
                    ? slots[symbol.slot()]
                    : new double[] {argument.evaluate(slots)};
        }
    }
}
