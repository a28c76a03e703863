package org.outfall.core.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Option;
import org.outfall.api.Qualifier;
import org.outfall.api.Unit;

/** One input that was read without fault. */
public sealed interface Given {
    /**
     * A number in its parameter's unit, and how it was typed.
     *
     * @param number null for a non-detect with no limit
     * @param unit which of a parameter's two units it is in, where it has two and one was typed
     * @param source the saved assessment that it was taken from, in words
     */
    record Amount(
            @Nullable Double number,
            String typed,
            Qualifier qualifier,
            @Nullable Unit unit,
            @Nullable String source) implements Given {}

    record Chosen(Option option) implements Given {}

    record Words(String text) implements Given {}

    /** The rows of a table that are not blank. */
    record Rows(List<Row> rows) implements Given {}

    /** A row, numbered by its position as typed, from 1. */
    record Row(int number, Map<String, Given> cells) {}
}
