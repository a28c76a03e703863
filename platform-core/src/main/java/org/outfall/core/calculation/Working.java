package org.outfall.core.calculation;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a step was taken, apart from its value. The rows of a table that took a step the same way share one.
 *
 * <p>In a table, the id is the column's, and a reference that starts with a dot points into the same row.
 *
 * @param subject the part of the case that the step belongs to, such as one release; or empty
 * @param section the heading that it stands under; or empty
 * @param operands the steps behind each symbol of the formula, in the order of its slots
 * @param basis the steps that settled the reason, or found the row of a defaults table
 */
public record Working(
        String id,
        String label,
        String subject,
        String section,
        String symbol,
        String unit,
        Origin origin,
        @Nullable String formula,
        List<List<String>> operands,
        @Nullable String reason,
        List<String> basis,
        @Nullable String citation) {
    /** The label with its subject, for where the step stands alone. */
    public String title() {
        return subject.isEmpty() ? label : subject + ": " + label;
    }

    /** Every step that this one rests on directly, each once. */
    public List<String> uses() {
        return Stream.concat(operands.stream().flatMap(List::stream), basis.stream())
                .distinct()
                .toList();
    }

    Working inRow(String rowId, String rowName) {
        UnaryOperator<String> resolve = reference -> reference.startsWith(".") ? rowId + reference : reference;
        return new Working(
                rowId + "." + id,
                label,
                rowName,
                section,
                symbol,
                unit,
                origin,
                formula,
                operands.stream()
                        .map(series -> series.stream().map(resolve).toList())
                        .toList(),
                reason,
                basis.stream().map(resolve).toList(),
                citation);
    }
}
