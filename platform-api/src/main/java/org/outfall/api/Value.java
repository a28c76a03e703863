package org.outfall.api;

/** A number with its working, or the lack of one with its reason. */
public non-sealed interface Value extends Traced, Operand {
    /** False where the step is not applicable or could not be computed. */
    boolean isPresent();

    /**
     * The number, in its quantity's unit, for choosing a branch. Arithmetic belongs in an {@link Equation}. Asking for a
     * number that is not present ends the calculation, and the user is told which step failed.
     */
    double number();

    /** What was said of an entered number. One that is computed is {@link Qualifier#EXACT}, whatever it came from. */
    Qualifier qualifier();

    /** The same value, standing for another symbol. */
    Value as(String symbol);
}
