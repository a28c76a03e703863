package org.outfall.ui.defaults;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Datum;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsTable;
import org.outfall.core.input.Wording;

/** One version of the defaults, with the source of every value. */
public record DefaultsView(Defaults defaults) {
    public record Constant(String label, String value, String citation) {}

    /** A row's citation is empty where it is the table's. */
    public record Grid(String title, String citation, List<String> headings, List<Line> rows) {
        public boolean citesRows() {
            return rows.stream().anyMatch(row -> !row.citation.isEmpty());
        }
    }

    public record Line(List<String> cells, String citation) {}

    public List<Constant> constants() {
        return defaults.constants().values().stream()
                .map(constant -> new Constant(
                        constant.label(),
                        (constant.value().printed() + " "
                                        + Unit.of(constant.unit()).printed())
                                .strip(),
                        constant.citation()))
                .toList();
    }

    public List<Grid> tables() {
        return defaults.tables().values().stream()
                .map(table -> new Grid(
                        table.title(),
                        table.citation(),
                        table.columns().stream()
                                .map(column -> Wording.withUnit(column.label(), Unit.of(column.unit())))
                                .toList(),
                        table.rows().values().stream()
                                .map(row -> line(table, row))
                                .toList()))
                .toList();
    }

    private static Line line(DefaultsTable table, DefaultsTable.Row row) {
        return new Line(
                table.columns().stream()
                        .map(column -> Optional.ofNullable(row.cells().get(column.id()))
                                .map(Datum::printed)
                                .orElse(Step.NO_VALUE))
                        .toList(),
                row.citation().equals(table.citation()) ? "" : row.citation());
    }
}
