package org.outfall.ui.server;

import static java.util.Objects.requireNonNullElse;

import org.outfall.core.input.Wording;

/** Puts a chain of exceptions into one line. */
public final class Causes {
    private static final int LONGEST = 300;

    private Causes() {}

    public static String root(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return Wording.shortened(requireNonNullElse(cause.getMessage(), cause.toString()), LONGEST);
    }
}
