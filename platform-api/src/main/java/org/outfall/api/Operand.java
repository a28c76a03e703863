package org.outfall.api;

/** What stands for one symbol of an equation. */
public sealed interface Operand permits Value, Series {
    /** The symbol that this operand fills. */
    String symbol();
}
