package org.outfall.api;

/** A text with its origin. It can be the key of a defaults table. */
public interface Text extends Traced {
    /** The text; for a choice, the id of its option. */
    String value();
}
