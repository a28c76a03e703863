package org.outfall.api;

import java.util.function.Predicate;

/**
 * When a parameter applies. The form hides a parameter that does not.
 *
 * @param description completes "It applies only when…"
 * @param test reads other inputs; what it reads does not enter the working
 */
public record Condition(String description, Predicate<Worksheet> test) {
    /** Holds where both hold. */
    public Condition and(Condition other) {
        return new Condition(description + " and " + other.description, test.and(other.test));
    }

    /** Holds where either holds. */
    public Condition or(Condition other) {
        return new Condition(description + ", or " + other.description, test.or(other.test));
    }
}
