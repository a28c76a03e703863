package org.outfall.api;

/**
 * A number that a method speaks of.
 *
 * @param symbol how equations name it; what follows the first underscore is printed as a subscript
 */
public record Quantity(String id, String label, String symbol, Unit unit) implements Named {
    /** Declares a quantity. */
    public static Quantity of(String id, String label, String symbol, Unit unit) {
        return new Quantity(id, label, symbol, unit);
    }

    /** An equation with this quantity on its left. {@link Formula} gives the grammar of the right. */
    public Equation is(String formula, Citation citation) {
        return new Equation(this, Formula.parse(formula), citation);
    }
}
