package org.outfall.api;

import java.util.List;

/** The options of a question that JSON answers with {@code true} or {@code false}. */
public enum YesNo implements Option {
    NO,
    YES;

    @Override
    public String id() {
        return String.valueOf(this == YES);
    }

    @Override
    public String label() {
        return this == YES ? "Yes" : "No";
    }

    @Override
    public List<String> aliases() {
        return this == YES ? List.of("y", "1") : List.of("n", "0");
    }
}
