package org.outfall.api;

/** The values that a number may take. An end that is not limited is infinite. */
public record Range(double minimum, boolean minimumExcluded, double maximum, boolean wholeOnly) {
    /** Every finite number. */
    public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);

    /** The minimum or more. */
    public static Range atLeast(double minimum) {
        return between(minimum, Double.POSITIVE_INFINITY);
    }

    /** More than the minimum. */
    public static Range above(double minimum) {
        return new Range(minimum, true, Double.POSITIVE_INFINITY, false);
    }

    /** From the minimum to the maximum, both included. */
    public static Range between(double minimum, double maximum) {
        return new Range(minimum, false, maximum, false);
    }

    /** This range, up to and including a maximum. */
    public Range upTo(double limit) {
        return new Range(minimum, minimumExcluded, limit, wholeOnly);
    }

    /** The whole numbers of this range. */
    public Range whole() {
        return new Range(minimum, minimumExcluded, maximum, true);
    }

    /** Tells whether a number is accepted. */
    public boolean contains(double number) {
        return Double.isFinite(number)
                && (minimumExcluded ? number > minimum : number >= minimum)
                && number <= maximum
                && (!wholeOnly || number == Math.rint(number));
    }
}
