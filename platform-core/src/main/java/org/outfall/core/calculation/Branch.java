package org.outfall.core.calculation;

import org.jspecify.annotations.Nullable;

/**
 * A comparison on which a calculation's way depended. While it comes out the same, so does the way.
 *
 * @param step the id of the value that was tested
 * @param other the id of the value that it was held against; or null for the limit
 */
public record Branch(String step, Test test, @Nullable String other, double limit, boolean held) {
    /** Figures within this share of each other are equal. */
    public static final double NOISE = 1e-12;

    public enum Test {
        ABOVE,
        BELOW,
        /** The method read the number itself, so any change may matter. */
        UNCHANGED;

        /** Tells whether a number passes this test. */
        public boolean holds(double number, double limit) {
            return switch (this) {
                case ABOVE -> number - limit > NOISE * Math.abs(limit);
                case BELOW -> limit - number > NOISE * Math.abs(limit);
                case UNCHANGED -> number == limit;
            };
        }
    }

    public static Branch unchanged(String step, double number) {
        return new Branch(step, Test.UNCHANGED, null, number, true);
    }
}
