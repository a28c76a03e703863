package org.outfall.core.input;

/**
 * One fault in the input.
 *
 * @param field the id at fault; for a cell, {@code table.row.column} with rows counted from 1
 * @param place the same place in words
 * @param missing true where the only fault is that nothing was given
 */
public record Problem(String field, String place, String message, boolean missing) {
    public Problem(String field, String place, String message) {
        this(field, place, message, false);
    }

    /** A fault under a key that no parameter has, and that therefore has no label. */
    public static Problem at(String key, String message) {
        return new Problem(key, Wording.shortened(key), message);
    }

    /** Where, what and what to do, for someone who works with ids. */
    public String describe() {
        String id = Wording.shortened(field);
        return (place.equalsIgnoreCase(id) ? id : place + " (" + id + ")") + ": " + message;
    }
}
