package org.outfall.api;

/** Something with an id for programs and a label for people. */
public interface Named {
    /** Lower-case letters, digits and underscores. It is public API once released. */
    String id();

    /** The words that users see, starting with a capital. */
    String label();

    /** A name for a decision, a text or a table of results. */
    static Named of(String id, String label) {
        record Plain(String id, String label) implements Named {}
        return new Plain(id, label);
    }
}
