package org.outfall.api;

import java.util.List;

/** One of the answers to a choice. An enum can implement it with {@link #label} alone. */
public interface Option {
    /** The id in input documents and defaults tables. For an enum it is the constant's name in lower case. */
    default String id() {
        if (this instanceof Enum<?> constant) {
            return EnumIds.of(constant);
        }
        throw new UnsupportedOperationException("An option that is not an enum must give its id");
    }

    /** The words that users see. */
    String label();

    /** Other spellings that are accepted in input, beside the id and the label. Case does not matter. */
    default List<String> aliases() {
        return List.of();
    }

    /** An option that is known only at run time, such as the key of a row. */
    static Option of(String id, String label) {
        record Plain(String id, String label) implements Option {}
        return new Plain(id, label);
    }
}
