package org.outfall.sumps;

import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

/** What the tests start from. Expected values are the publication's, or the arithmetic written beside them. */
final class Surveys {
    static final Trial BLANK = Trial.of(new SumpsMethod());

    /** Allows for floating point only. */
    static final Percentage CLOSE = withinPercentage(1e-9);

    private Surveys() {}

    static Trial sump(Object... columnsAndValues) {
        return BLANK.withRow("sumps", columnsAndValues);
    }

    static List<String> texts(Outcome outcome, String table, String column) {
        return cells(outcome, table, column).stream().map(outcome::text).toList();
    }

    static List<Double> numbers(Outcome outcome, String table, String column) {
        return cells(outcome, table, column).stream().map(outcome::number).toList();
    }

    private static List<String> cells(Outcome outcome, String table, String column) {
        return outcome.calculation().table(table).orElseThrow().rows().stream()
                .map(row -> table + "." + row.number() + "." + column)
                .toList();
    }
}
