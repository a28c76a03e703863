package org.outfall.core.run;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.outfall.core.defaults.Datum;
import org.outfall.core.input.Given;

/** Other values for some factors of a case. */
final class Variation {
    static final Variation NONE = new Variation(List.of(), new double[0]);

    private final List<Factor> factors;
    private final double[] values;
    private final IdentityHashMap<Datum, Double> defaults = new IdentityHashMap<>();

    Variation(List<Factor> factors, double[] values) {
        this.factors = factors;
        this.values = values.clone();
        for (int i = 0; i < values.length; i++) {
            if (factors.get(i).source() instanceof Factor.Default shared) {
                defaults.put(shared.datum(), values[i]);
            }
        }
    }

    @Nullable
    Double numberOf(Datum datum) {
        return defaults.isEmpty() ? datum.number() : defaults.getOrDefault(datum, datum.number());
    }

    Map<String, Given> appliedTo(Map<String, Given> inputs) {
        Map<String, Given> varied = new LinkedHashMap<>(inputs);
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            Factor.Source source = factors.get(i).source();
            if (value == factors.get(i).value()) {
                continue;
            }
            if (source instanceof Factor.Input input) {
                change(varied, input.id(), number -> value);
            } else if (source instanceof Factor.Cell cell) {
                change(varied, cell.table(), row -> row == cell.row(), cell.column(), number -> value);
            } else if (source instanceof Factor.Column column) {
                change(varied, column.table(), row -> true, column.column(), number -> number * value);
            }
        }
        return varied;
    }

    private static void change(
            Map<String, Given> inputs, String table, IntPredicate rows, String column, DoubleUnaryOperator how) {
        inputs.computeIfPresent(
                table,
                (id, given) -> new Given.Rows(((Given.Rows) given)
                        .rows().stream()
                                .map(row -> {
                                    if (!rows.test(row.number())) {
                                        return row;
                                    }
                                    Map<String, Given> cells = new HashMap<>(row.cells());
                                    change(cells, column, how);
                                    return new Given.Row(row.number(), Map.copyOf(cells));
                                })
                                .toList()));
    }

    private static void change(Map<String, Given> inputs, String id, DoubleUnaryOperator how) {
        if (inputs.get(id) instanceof Given.Amount amount && amount.number() != null) {
            double number = how.applyAsDouble(amount.number());
            inputs.put(
                    id,
                    new Given.Amount(
                            number, String.valueOf(number), amount.qualifier(), amount.unit(), amount.source()));
        }
    }
}
