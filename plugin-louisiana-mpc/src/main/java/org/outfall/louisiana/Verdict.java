package org.outfall.louisiana;

import org.outfall.api.Option;
import org.outfall.api.Qualifier;

/** How a sample stands against a limit, from the gravest down. */
enum Verdict implements Option {
    EXCEEDS("Exceeds", "It is above the limit."),
    INCONCLUSIVE("Inconclusive", "Its result is only a bound, which does not settle it."),
    NO_RESULT("No result", "It has no result."),
    PASSES("Passes", "It is not above the limit."),
    NO_LIMIT("No limit", "The report derives no such limit for this waste.");

    private final String label;
    final String reason;

    Verdict(String label, String reason) {
        this.label = label;
        this.reason = reason;
    }

    @Override
    public String label() {
        return label;
    }

    /** Judges a number, which may be only a bound, by the side of the limit that it is on. */
    static Verdict of(int side, Qualifier qualifier) {
        boolean above = side > 0;
        return switch (qualifier) {
            case BELOW -> above ? INCONCLUSIVE : PASSES;
            case ABOVE -> side < 0 ? INCONCLUSIVE : EXCEEDS;
            case EXACT, ESTIMATED -> above ? EXCEEDS : PASSES;
        };
    }
}
