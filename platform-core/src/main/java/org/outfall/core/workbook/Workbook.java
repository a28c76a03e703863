package org.outfall.core.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Branch;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Notation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Working;
import org.outfall.core.defaults.DefaultsItem;
import org.outfall.core.defaults.DefaultsReader;
import org.outfall.core.grid.Line;
import org.outfall.core.grid.Output.Style;
import org.outfall.core.grid.XlsxOutput;
import org.outfall.core.report.Report;
import org.outfall.core.report.StepView;
import org.outfall.core.run.Case;

/** Writes the sheets of a live workbook. */
public final class Workbook {
    private static final String RIGHT = "These figures are right for the inputs in this workbook.";
    private static final String WRONG =
            "THESE FIGURES MAY BE WRONG: a change has reached a branch or a table row of the method. Run the case in Outfall.";

    private final Report report;
    private final Calculation calculation;
    private final XlsxOutput book;
    private final Plan plan;
    private final Cells cells;

    private Workbook(Report report, List<Branch> branches, XlsxOutput book) {
        this.report = report;
        this.calculation = report.calculation();
        this.book = book;
        plan = new Plan(calculation);
        cells = new Cells(book, plan, new Formulas(plan), new Guards(plan, branches));
    }

    /**
     * The workbook of a report.
     *
     * @param source the case that still gives exactly its calculation, if there is one. It tells which changes are safe.
     */
    public static byte[] of(Report report, Optional<Case> source) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XlsxOutput book = new XlsxOutput(bytes)) {
            new Workbook(report, source.map(Case::branches).orElseGet(() -> Guards.assumed(report.calculation())), book)
                    .write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write() throws IOException {
        results();
        stated(Plan.INPUTS, "Source or reason");
        stated(Plan.DEFAULTS, "Citation");
        working();
        for (Plan.Placed table : plan.tables()) {
            new TableSheet(cells, table).write();
        }
        checks();
        allDefaults();
        series();
    }

    private void results() throws IOException {
        Calculation.Provenance made = calculation.provenance();
        book.sheet(Plan.RESULTS, 2, XlsxOutput.Column.of(78, 34, 16, 18));
        book.row(Style.TITLE, List.of(report.title()));
        Stream<String> counts = Stream.concat(
                Stream.of("'" + Plan.INPUTS + "'!G:G", "'" + Plan.DEFAULTS + "'!G:G", "'" + Plan.CHECKS + "'!B:B"),
                plan.tables().stream()
                        .map(table -> "'%s'!%2$s:%2$s"
                                .formatted(table.sheet(), Line.letters(TableSheet.checkColumn(table)))));
        book.formula(
                "IF("
                        + counts.map(range -> "COUNTIF(" + range + ",\"" + Cells.BROKEN + "\")")
                                .collect(joining("+")) + "=0,\"" + RIGHT + "\",\"" + WRONG + "\")",
                RIGHT,
                Style.TITLE);
        book.endRow();
        book.row(
                Style.ASIDE,
                List.of((made.methodTitle() + ": plug-in " + made.pluginVersion() + ", defaults "
                                + made.defaultsVersion() + ". "
                                + report.filing().record())
                        .strip()));
        book.row(Style.INPUT, List.of("Change a yellow number, and the formulas follow."));
        book.row(Style.BRANCH, List.of("An orange number also chose a branch. Row 2 says if a change goes too far."));
        book.row(Style.FIXED, List.of("A grey cell chose a branch or a table row. Change it in Outfall."));
        book.endRow();
        book.row(Style.HEADING, List.of("Leading figure", "", "Value", "Unit"));
        for (Calculation.Headline headline : calculation.headlines()) {
            result(headline.label(), "", plan.steps().get(headline.step()));
        }
        book.endRow();
        book.row(Style.HEADING, List.of("In words, as exported. Words do not follow a change.", "", "", ""));
        for (String sentence : Stream.concat(
                        calculation.conclusion().stream(),
                        calculation.findings().stream()
                                .map(finding -> finding.level().label() + ": " + finding.describe()))
                .toList()) {
            book.row(Style.WORDS, List.of(sentence));
        }
        book.endRow();
        book.row(Style.HEADING, List.of("Result", "Id", "Value", "Unit"));
        for (Step step : calculation.results()) {
            result(step.working().title(), step.id(), step);
        }
    }

    private void result(String label, String id, Step step) throws IOException {
        book.text(label);
        book.text(id, Style.ASIDE);
        if (step.number() == null) {
            book.text(Cells.words(step));
        } else {
            book.formula(plan.of(step.id()).from(Plan.RESULTS), step.number(), Style.PLAIN);
        }
        book.row(Style.PLAIN, List.of(unit(step)));
    }

    private static String unit(Step step) {
        return Unit.of(step.working().unit()).printed();
    }

    private void stated(String sheet, String source) throws IOException {
        book.sheet(sheet, 1, XlsxOutput.Column.of(58, 30, 20, 16, 60, 20, 26));
        book.row(
                Style.HEADING,
                List.of(
                        sheet.substring(0, sheet.length() - 1),
                        "Id",
                        "Value",
                        "Unit",
                        source,
                        "As exported",
                        "Its branches"));
        Map<String, Calculation.Input> inputs =
                calculation.inputs().stream().collect(Collectors.toMap(Calculation.Input::id, input -> input));
        int row = 1;
        for (Step step : plan.listedOn(sheet)) {
            boolean shared = plan.isCell(step.id());
            String basis = new StepView(step, plan.steps()).basis();
            book.text((shared ? step.working().label() : step.working().title())
                    + (basis.isEmpty() ? "" : " (" + basis + ")"));
            book.text(shared ? "" : step.id(), Style.ASIDE);
            cells.value(step, new Address(sheet, Plan.VALUE, ++row));
            book.text(unit(step));
            book.text(sourceOf(step, inputs.get(step.id())));
            if (step.number() == null) {
                book.text(Cells.words(step), Style.ASIDE);
            } else {
                book.number(step.number(), Style.ASIDE);
            }
            cells.check(List.of(step.number() == null ? "EXACT(C" + row + ",F" + row + ")" : "ISNUMBER(C" + row + ")"));
            book.endRow();
        }
    }

    private static String sourceOf(Step step, Calculation.@Nullable Input input) {
        return Stream.of(
                        step.working().citation(),
                        step.typedDifferently()
                                .map(typed -> "Typed as " + typed)
                                .orElse(null),
                        input == null || input.replaces() == null ? null : "Replaces " + input.replaces(),
                        input == null ? null : input.reason(),
                        input == null || input.used() ? null : "Not used")
                .filter(Objects::nonNull)
                .collect(joining("; "));
    }

    private void working() throws IOException {
        book.sheet(Plan.WORKING, 1, XlsxOutput.Column.of(58, 30, 20, 16, 60, 34, 70));
        book.row(Style.HEADING, List.of("Step", "Id", "Value", "Unit", "Equation", "Citation", "Reason"));
        for (Step step : plan.listedOn(Plan.WORKING)) {
            book.text(step.working().title());
            book.text(step.id(), Style.ASIDE);
            cells.value(step, plan.of(step.id()));
            explain(step.working());
        }
        for (Plan.Placed placed : plan.tables()) {
            Set<List<String>> seen = new HashSet<>();
            for (Working way : placed.table().working()) {
                if (way.origin() != Origin.ENTERED
                        && way.citation() != null
                        && seen.add(Stream.of(way.id(), way.formula(), way.reason(), way.citation())
                                .map(String::valueOf)
                                .toList())) {
                    book.text(placed.table().title() + ": " + way.label());
                    book.text(placed.table().id() + ".N." + way.id(), Style.ASIDE);
                    book.text("On its own sheet", Style.ASIDE);
                    explain(way);
                }
            }
        }
    }

    private void explain(Working way) throws IOException {
        book.row(
                Style.PLAIN,
                List.of(
                        Unit.of(way.unit()).printed(),
                        way.formula() == null ? "" : Notation.PLAIN.equation(way.symbol(), way.formula()),
                        requireNonNullElse(way.citation(), ""),
                        requireNonNullElse(way.reason(), "")));
    }

    private void checks() throws IOException {
        book.sheet(Plan.CHECKS, 1, XlsxOutput.Column.of(120, 26));
        book.row(Style.HEADING, List.of("The method took its way because", "Now"));
        for (Branch branch : cells.guards().outsideTables()) {
            String limit = branch.other() == null
                    ? Figures.precise(branch.limit())
                    : "“" + plan.steps().get(branch.other()).working().title() + "”";
            String relation = branch.test() == Branch.Test.UNCHANGED
                    ? ""
                    : (branch.held() ? "" : "not ") + branch.test().name().toLowerCase(Locale.ROOT) + " ";
            book.text("“" + plan.steps().get(branch.step()).working().title() + "” was " + relation + limit);
            cells.check(List.of(cells.formulas().of(branch, Plan.CHECKS)));
            book.endRow();
        }
    }

    private void allDefaults() throws IOException {
        book.sheet(Plan.ALL_DEFAULTS, 1, XlsxOutput.Column.of(90, 30, 18, 50));
        book.row(Style.HEADING, List.of("For reference. No formula reads this sheet.", "Value", "Unit", "Citation"));
        for (DefaultsItem item : DefaultsItem.allOf(
                        DefaultsReader.whole(report.defaults().getBytes(UTF_8)))
                .values()) {
            book.text(item.label());
            if (item.value().number() == null) {
                book.text(item.value().text());
            } else {
                book.number(item.value().number(), Style.PLAIN);
            }
            book.row(Style.PLAIN, List.of(Unit.of(item.unit()).printed(), item.citation()));
        }
    }

    private void series() throws IOException {
        List<List<String>> columns = cells.formulas().gathered();
        if (columns.isEmpty()) {
            return;
        }
        book.sheet(Plan.SERIES, 1, XlsxOutput.Column.of(60));
        book.row(Style.HEADING, List.of("Cells that are too scattered to list in one formula"));
        int longest = columns.stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < longest; row++) {
            for (List<String> column : columns) {
                if (row < column.size()) {
                    book.formula(
                            plan.of(column.get(row)).from(Plan.SERIES),
                            requireNonNull(plan.steps().get(column.get(row)).number()),
                            Style.PLAIN);
                } else {
                    book.text("");
                }
            }
            book.endRow();
        }
    }
}
