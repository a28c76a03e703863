package org.outfall.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Any number of values behind one symbol, for the functions that take many: {@code sum(E_i)}. */
public record Series(String symbol, List<Value> values) implements Operand {
    public Series {
        values = List.copyOf(values);
    }

    /** The series of one value from each item. */
    public static <T> Series of(String symbol, Collection<T> items, Function<? super T, Value> value) {
        List<Value> values = new ArrayList<>(items.size());
        items.forEach(item -> values.add(value.apply(item)));
        return new Series(symbol, values);
    }
}
