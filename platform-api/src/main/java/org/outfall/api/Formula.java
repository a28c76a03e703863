package org.outfall.api;

import java.util.List;

/**
 * The right side of an equation, parsed once.
 *
 * <p>It is made of numbers, symbols, {@code + - * / ^}, brackets, {@code pi} and each {@link MathFunction} by its name
 * in lower case. Precedence is that of algebra: {@code -x^2} is negative, and {@code a^b^c} groups from the right.
 *
 * @param symbols each symbol once, in order of appearance; a symbol's position here is its slot
 */
public record Formula(String text, Expression expression, List<String> symbols) {
    public Formula {
        symbols = List.copyOf(symbols);
    }

    /**
     * Parses a formula.
     *
     * @throws IllegalArgumentException with the position of the fault
     */
    public static Formula parse(String text) {
        return new FormulaParser(text).parse();
    }
}
