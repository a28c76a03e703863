package org.outfall.api;

/** One option of several, with its origin. */
public interface Choice<T extends Option> extends Text {
    /** The option that was chosen. */
    T option();

    /** Tells whether this option was chosen. */
    default boolean is(T other) {
        return option().equals(other);
    }
}
