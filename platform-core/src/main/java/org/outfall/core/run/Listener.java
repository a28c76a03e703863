package org.outfall.core.run;

import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Branch;
import org.outfall.core.defaults.Datum;

/** Hears where each number of a run comes from, and what the calculator asks of it. */
interface Listener {
    /** A worksheet that is not kept has been opened. */
    default void scratch(Scope scope) {}

    default void entered(Node.OfNumber value) {}

    default void defaulted(Node.OfNumber value, Datum datum) {}

    /** A default has been read without a step. */
    default void peeked(Datum datum) {}

    /** An equation has been worked. It has failed if its operands have numbers and it has none. */
    default void computed(Node.OfNumber value, Evaluation evaluation, boolean failed) {}

    default void chosen(Node.OfNumber value, Node.OfNumber from) {}

    /** The calculator has taken the number itself, so any change to it may matter. */
    default void read(Node.OfNumber value) {}

    /** A value has been held against another, or against the limit where the other is null. */
    default void compared(
            Node.OfNumber value, Branch.Test test, Node.@Nullable OfNumber other, double limit, boolean held) {}
}
