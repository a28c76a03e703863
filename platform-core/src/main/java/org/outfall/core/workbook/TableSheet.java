package org.outfall.core.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.grid.Line;
import org.outfall.core.grid.Output.Style;
import org.outfall.core.grid.XlsxOutput;
import org.outfall.core.input.Wording;

/** A table's sheet: its columns, a check of each row, and then a hidden copy of the texts for that check. */
record TableSheet(Cells cells, Plan.Placed placed) {
    static int checkColumn(Plan.Placed placed) {
        return placed.columns().size() + 1;
    }

    void write() throws IOException {
        XlsxOutput book = cells.book();
        Table table = placed.table();
        List<String> fixed = table.working().stream()
                .filter(way ->
                        way.symbol().isEmpty() && (way.origin() == Origin.ENTERED || way.origin() == Origin.DEFAULT))
                .map(Working::id)
                .distinct()
                .toList();
        int check = checkColumn(placed);
        book.sheet(
                placed.sheet(),
                Plan.HEADING_ROWS,
                XlsxOutput.Column.of(IntStream.rangeClosed(0, check + fixed.size())
                        .map(i -> i == 0 ? 7 : i == check ? 26 : i > check ? 0 : 17)
                        .toArray()));
        book.row(
                Style.HEADING,
                Stream.of(
                                Stream.of("Row"),
                                table.columns().stream().map(way -> Wording.withUnit(way.label(), Unit.of(way.unit()))),
                                Stream.of("Its branches"))
                        .flatMap(each -> each)
                        .toList());
        book.row(
                Style.ASIDE,
                Stream.concat(Stream.of(table.id()), placed.columns().stream()).toList());
        for (Table.Row row : table.rows()) {
            Map<String, Step> steps = new HashMap<>();
            row.cells()
                    .forEach(cell ->
                            steps.put(table.working().get(cell.working()).id(), table.step(row, cell)));
            book.number(row.number(), Style.ASIDE);
            for (String column : placed.columns()) {
                Step step = steps.get(column);
                if (step == null) {
                    book.text("");
                } else {
                    cells.value(step, placed.address(row.number(), column));
                }
            }
            cells.check(conditions(row, fixed));
            for (String column : fixed) {
                book.text(
                        Optional.ofNullable(steps.get(column)).map(Cells::words).orElse(""));
            }
            book.endRow();
        }
    }

    /** No blank is filled, no text is changed, and each comparison comes out as it did. */
    private List<String> conditions(Table.Row row, List<String> fixed) {
        int line = requireNonNull(placed.rows().get(row.number()));
        int check = checkColumn(placed);
        List<String> conditions =
                new ArrayList<>(List.of("COUNTA(A" + line + ":" + Line.letters(check - 1) + line + ")="
                        + (1
                                + row.cells().stream()
                                        .filter(cell -> cell.number() != null || !"".equals(cell.text()))
                                        .count())));
        for (int i = 0; i < fixed.size(); i++) {
            conditions.add("EXACT(" + placed.address(row.number(), fixed.get(i)).from(placed.sheet()) + ","
                    + Line.letters(check + 1 + i) + line + ")");
        }
        cells.guards()
                .of(placed.table(), row)
                .forEach(branch -> conditions.add(cells.formulas().of(branch, placed.sheet())));
        return conditions;
    }
}
