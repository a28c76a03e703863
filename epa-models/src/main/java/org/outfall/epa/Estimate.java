package org.outfall.epa;

import org.outfall.api.Equation;
import org.outfall.api.Option;

/** The two cases that EPA gives for vapour and dust. */
public enum Estimate implements Option {
    TYPICAL,
    WORST;

    @Override
    public String label() {
        return this == TYPICAL ? "typical" : "worst case";
    }

    /** The equation for this case: {@code daily} becomes {@code daily_typical} or {@code daily_worst}. */
    public Equation of(Equation equation) {
        return equation.named(
                equation.quantity().id() + "_" + id(), equation.quantity().label() + ", " + label());
    }
}
