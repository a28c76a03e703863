package org.outfall.api;

/** What a laboratory says of a number that it reports. See {@link NumberParameter#withQualifiers}. */
public enum Qualifier {
    EXACT,
    /** Not detected, or less than the number: {@code <0.005}, {@code 0.02 U}. A bare {@code ND} has no number. */
    BELOW,
    /** More than the number: {@code >1000}. */
    ABOVE,
    /** Detected, and the amount estimated: {@code 12 J}. */
    ESTIMATED;

    /** Prints a figure with this qualifier. */
    public String mark(String figure) {
        return switch (this) {
            case EXACT -> figure;
            case BELOW -> "<" + figure;
            case ABOVE -> ">" + figure;
            case ESTIMATED -> figure + " J";
        };
    }
}
