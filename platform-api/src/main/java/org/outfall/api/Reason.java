package org.outfall.api;

import java.util.List;

/**
 * Why the method takes a branch. Keep numbers out of the text and pass them as the basis: the working shows their
 * values, and rows with the same reason then share one record.
 *
 * @param basis the inputs and steps that settled it
 */
public record Reason(String text, Citation citation, List<Traced> basis) {
    public Reason {
        basis = List.copyOf(basis);
    }

    /** States a reason. */
    public static Reason because(String text, Citation citation, Traced... basis) {
        return new Reason(text, citation, List.of(basis));
    }
}
