package org.outfall.ui.form;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outfall.api.Figures;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;

/** The editor of a table, one page of rows at a time. */
public final class TableView {
    private static final int MOST_FAULTS = 10;

    private final FormView form;
    private final TableParameter table;
    private final TablePage page;
    private final List<Parameter<?>> columns;

    public record Heading(String label, String help, boolean required) {}

    public record Row(int number, List<Control> cells) {}

    TableView(FormView form, TableParameter table, TablePage page) {
        this.form = form;
        this.table = table;
        this.page = page;
        this.columns = table.columns().stream()
                .filter(column -> form.attempt().prepared().applies(column)
                        || page.rows().stream()
                                .anyMatch(row ->
                                        !row.getOrDefault(column.id(), "").isBlank()))
                .toList();
    }

    public String id() {
        return table.id();
    }

    /** The address of its blank sheet, without the ending. */
    public String template() {
        return "/api/v1/methods/" + form.method().id() + "/tables/" + id() + "/template";
    }

    public String label() {
        return table.label();
    }

    public String rowName() {
        return table.rowName();
    }

    public TablePage page() {
        return page;
    }

    public String drawn() {
        return columns.stream().map(Parameter::id).collect(joining(" "));
    }

    /** A live answer replaces the editor only when it must, since the user may be typing in it. */
    public boolean needsRedrawing() {
        return form.command().table().equals(id()) || !drawn().equals(page.drawn());
    }

    public List<Heading> headings() {
        return columns.stream()
                .map(column -> new Heading(Control.labelOf(column), column.help(), column.isRequired()))
                .toList();
    }

    public boolean hasHelp() {
        return columns.stream().anyMatch(column -> !column.help().isEmpty());
    }

    public List<Row> rows() {
        Map<String, String> errors = new HashMap<>();
        form.shownProblems().forEach(problem -> errors.putIfAbsent(problem.field(), problem.message()));
        return IntStream.rangeClosed(page.from() + 1, page.to())
                .mapToObj(number -> new Row(
                        number,
                        columns.stream()
                                .map(column -> cell(number, column, errors))
                                .toList()))
                .toList();
    }

    private Control cell(int number, Parameter<?> column, Map<String, String> errors) {
        String field = id() + "." + number + "." + column.id();
        return Control.of(
                form.candidates(),
                column,
                field,
                table.label() + ", row " + number + ", " + Control.labelOf(column),
                page.rows().get(number - 1).getOrDefault(column.id(), ""),
                errors.getOrDefault(field, ""),
                number == focusedRow() && column.equals(columns.get(0)));
    }

    private int focusedRow() {
        Command command = form.command();
        if (!command.table().equals(id())) {
            return 0;
        }
        return command.is(Command.ADD) ? page.to() : Math.max(page.from() + 1, Math.min(command.number(), page.to()));
    }

    public List<FormView.Fault> faults() {
        return form.shownProblems()
                .filter(problem -> problem.field().startsWith(id() + "."))
                .limit(MOST_FAULTS)
                .map(form::fault)
                .toList();
    }

    public boolean isPaged() {
        return page.rows().size() > TablePage.SIZE;
    }

    public String position() {
        return "Rows " + Figures.exact(page.from() + 1) + " to " + Figures.exact(page.to()) + " of "
                + Figures.exact(page.rows().size());
    }

    /** The first row of the next page; 0 on the last. */
    public int next() {
        return page.to() < page.rows().size() ? page.to() + 1 : 0;
    }

    /** The number that the row just removed had; 0 if none was. */
    public int removed() {
        return page.removed().isEmpty() ? 0 : form.command().number();
    }
}
