package org.outfall.api;

/** One row of a defaults table. Reading a cell records it, with its citation and the keys that found it. */
public interface DefaultsRow {
    /** Reads a number as the value of a quantity, whose unit must be the column's. */
    Value value(String column, Quantity quantity);

    /** Reads the id of an option as the answer to a choice. */
    <T extends Option> Choice<T> choice(String column, ChoiceParameter<T> parameter);

    /** Reads a text. */
    Text text(String column, Named name);
}
