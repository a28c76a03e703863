package org.outfall.core.report;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.Wording;

/** A table as it was entered, without the columns that nobody filled. */
public record InputTableView(
        String id, String title, List<Column> columns, List<Row> rows, String omitted, Calculation.Input input) {
    private static final String TEMPLATE = Templates.resource("input-table.html");

    public record Column(String heading, boolean numeric) {}

    public record Row(int number, List<Cell> cells) {}

    public record Cell(String text, boolean numeric) {}

    public static List<InputTableView> allOf(Calculation calculation, Results.RowLimit limit) {
        return calculation.inputs().stream()
                .flatMap(input -> calculation.table(input.id()).stream().map(table -> of(table, input, limit)))
                .toList();
    }

    public RawString html() {
        return new RawString(Templates.render(TEMPLATE, this));
    }

    private static InputTableView of(Table table, Calculation.Input input, Results.RowLimit limit) {
        Set<String> entered = table.working().stream()
                .filter(way -> way.origin() == Origin.ENTERED)
                .map(Working::id)
                .collect(Collectors.toSet());
        List<Working> columns = table.columns().stream()
                .filter(way -> entered.contains(way.id()))
                .toList();
        return new InputTableView(
                table.id(),
                table.title(),
                columns.stream()
                        .map(way -> new Column(heading(way), isNumeric(way)))
                        .toList(),
                limit.apply(table.rows()).stream()
                        .map(row -> new Row(
                                row.number(),
                                columns.stream()
                                        .map(way -> cell(table, row, way))
                                        .toList()))
                        .toList(),
                limit.omitted(table.rows().size()),
                input);
    }

    static String heading(Working column) {
        return Wording.withUnit(column.label(), Unit.of(column.unit()));
    }

    private static boolean isNumeric(Working column) {
        return !column.symbol().isEmpty();
    }

    private static Cell cell(Table table, Table.Row row, Working column) {
        String text = table.step(row, column.id())
                .filter(step -> step.working().origin() == Origin.ENTERED)
                .map(step -> step.preciseFigure()
                        + step.typedDifferently()
                                .map(typed -> " (" + typed + ")")
                                .orElse(""))
                .orElse("");
        return new Cell(text, isNumeric(column));
    }
}
