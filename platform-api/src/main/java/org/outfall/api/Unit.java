package org.outfall.api;

/**
 * A unit as the publication writes it: {@code kg/site-day}, {@code lb/ft²-day}. The host converts what users type into
 * it. Within a calculation nothing is converted, so a factor between units stands in the equation, where it is seen.
 */
public record Unit(String symbol) {
    /** A pure number, to which no unit may be added. */
    public static final Unit NONE = new Unit("");

    /** A share of a whole, from 0 to 1. Users may type it in % or ppm. It is printed with no unit. */
    public static final Unit FRACTION = new Unit("fraction");

    /** The unit with this symbol. One that the host does not know is accepted only as it is spelled here. */
    public static Unit of(String symbol) {
        return new Unit(symbol);
    }

    /** What is printed after a number; empty for a pure number or a fraction. */
    public String printed() {
        return equals(FRACTION) ? "" : symbol;
    }
}
