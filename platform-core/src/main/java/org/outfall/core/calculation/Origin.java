package org.outfall.core.calculation;

/** Where the value of a step came from. */
public enum Origin {
    ENTERED,
    /** Read from the defaults. */
    DEFAULT,
    /** From an equation. */
    COMPUTED,
    /** Chosen by a rule of the method, or left without a number by one. */
    DECIDED
}
