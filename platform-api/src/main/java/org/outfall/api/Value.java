package org.outfall.api;

/** A number with its working, or the lack of one with its reason. */
public non-sealed interface Value extends Traced, Operand {
    /** False where the step is not applicable or could not be computed. */
    boolean isPresent();

    /**
     * The number, in its quantity's unit, for a branch that no comparison below can choose. A workbook then warns of
     * any change to it. Arithmetic belongs in an {@link Equation}. Asking for a
     * number that is not present ends the calculation, and the user is told which step failed.
     */
    double number();

    /** The number, where it only goes into a message or orders a chart, and no figure depends on it. */
    double forWording();

    /**
     * Tells whether it is above another by more than the noise of floating point. A workbook repeats the comparison, and
     * so knows when a changed input would take the other branch.
     */
    boolean isAbove(Value other);

    /** As {@link #isAbove(Value)}, against a fixed number. */
    boolean isAbove(double limit);

    /** The mirror of {@link #isAbove(Value)}. */
    default boolean isBelow(Value other) {
        return other.isAbove(this);
    }

    /** The mirror of {@link #isAbove(double)}. */
    boolean isBelow(double limit);

    /** Tells whether it is neither above nor below another. */
    default boolean is(Value other) {
        return !isAbove(other) && !isBelow(other);
    }

    /** Tells whether it is neither above nor below a fixed number. */
    default boolean is(double number) {
        return !isAbove(number) && !isBelow(number);
    }

    /** Orders values from the lowest, by {@link #isAbove(Value)}. Those that are equal keep their order. */
    static int compare(Value a, Value b) {
        return a.isAbove(b) ? 1 : a.isBelow(b) ? -1 : 0;
    }

    /** What was said of an entered number. One that is computed is {@link Qualifier#EXACT}, whatever it came from. */
    Qualifier qualifier();

    /** The same value, standing for another symbol. */
    Value as(String symbol);
}
