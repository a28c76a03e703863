package org.outfall.core.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The page sizes of a report. */
public enum Paper {
    LETTER,
    A4;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Paper> named(String id) {
        return Arrays.stream(values())
                .filter(paper -> paper.name().equalsIgnoreCase(id))
                .findFirst();
    }
}
