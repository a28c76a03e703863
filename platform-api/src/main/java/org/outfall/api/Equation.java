package org.outfall.api;

/** A formula, its unit and its citation. The one object computes the number and prints the working. */
public record Equation(Quantity quantity, Formula formula, Citation citation) {
    /** The same formula under another id and label, for an equation that one part uses twice. */
    public Equation named(String id, String label) {
        return new Equation(new Quantity(id, label, quantity.symbol(), quantity.unit()), formula, citation);
    }

    /** The same equation, as another publication states it. */
    public Equation citing(Citation other) {
        return new Equation(quantity, formula, other);
    }
}
