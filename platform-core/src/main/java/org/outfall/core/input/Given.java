package org.outfall.core.input;

import java.util.List;
import java.util.Map;
import org.outfall.api.Option;

/** One input that was read without fault. */
public sealed interface Given {
    /** A number in its parameter's unit, and how it was typed. */
    record Amount(double number, String typed) implements Given {}

    record Chosen(Option option) implements Given {}

    record Words(String text) implements Given {}

    /** The rows of a table that are not blank. */
    record Rows(List<Row> rows) implements Given {}

    /** A row, numbered by its position as typed, from 1. */
    record Row(int number, Map<String, Given> cells) {}
}
