package org.outfall.core.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Table;
import org.outfall.core.chart.ChartView;
import org.outfall.core.run.MethodFailedException;

/** A calculation as a plug-in's template sees it, under the name {@code r}. docs/plugins.md lists these members, and they are public API. */
public final class Results {
    private final Calculation calculation;
    private final Steps steps;
    private final FigureLink link;
    private final RowLimit limit;

    /** A table with more rows than {@code most} shows only its first {@code shown}, and then the advice. */
    public record RowLimit(int most, int shown, String advice) {
        <T> List<T> apply(List<T> rows) {
            return rows.size() > most ? rows.subList(0, shown) : rows;
        }

        String omitted(int rows) {
            return rows > most
                    ? "These are the first " + shown + " of " + Figures.exact(rows) + " rows. Totals cover them all. "
                            + advice
                    : "";
        }
    }

    /** A leading figure, linked to its working. */
    public record Headline(String label, RawString value, String unit) {}

    public Results(Calculation calculation, FigureLink link, RowLimit limit) {
        this.calculation = calculation;
        this.steps = new Steps(calculation);
        this.link = link;
        this.limit = limit;
    }

    /** Fills in a plug-in's template. */
    public RawString render(String template) {
        try {
            return new RawString(Templates.render(template, Map.of("r", this)));
        } catch (RuntimeException e) {
            throw new MethodFailedException(
                    calculation.provenance().method(), calculation.provenance().pluginVersion(), e);
        }
    }

    public List<Headline> headlines() {
        return calculation.headlines().stream()
                .map(headline -> new Headline(headline.label(), figure(headline.step()), unit(headline.step())))
                .toList();
    }

    /** The charts of the conclusion. */
    public List<ChartView> charts() {
        return charts("").toList();
    }

    /** The chart with this id, under its caption; nothing if it had no figure to draw. */
    public RawString chart(String id) {
        return new RawString(charts(id)
                .map(chart -> "<div class=\"keep\"><p class=\"caption\">" + Markup.escape(chart.caption())
                        + "</p><div class=\"scroll\" tabindex=\"0\">" + chart.svg() + "</div></div>")
                .collect(joining()));
    }

    private Stream<ChartView> charts(String id) {
        return calculation.charts().stream()
                .filter(placed -> placed.id().equals(id))
                .map(ChartView::of);
    }

    /** Tells whether the calculation took this step, with or without a number. */
    public boolean has(String id) {
        return steps.find(id).isPresent();
    }

    public boolean has(String part, String id) {
        return has(part + "." + id);
    }

    /** The value of a step, linked to its working. */
    public RawString figure(String id) {
        return linked(steps.get(id));
    }

    /** The value of a step within a part. */
    public RawString figure(String part, String id) {
        return figure(part + "." + id);
    }

    /** As {@link #figure}, or a dash where the part has no such step. */
    public RawString figureOrDash(String part, String id) {
        return has(part + "." + id) ? figure(part, id) : new RawString(Step.NO_VALUE);
    }

    /** As {@link #figure}, with at least this many decimals. */
    public RawString decimals(String id, Integer places) {
        return linked(steps.get(id), places);
    }

    /** The value of a step as plain text; for a choice, the label of its option. */
    public String text(String id) {
        return steps.get(id).figure();
    }

    /** The id of the option that was chosen. */
    public String option(String id) {
        return requireNonNull(steps.get(id).option(), id + " is not a choice");
    }

    public String label(String id) {
        return steps.get(id).working().label();
    }

    /** The name of a part. */
    public String subject(String part) {
        return stepsOf(part).findFirst().orElseThrow().working().subject();
    }

    /** The name of the part that one step is in, for a part that holds others. */
    public String subject(String part, String id) {
        return steps.get(part + "." + id).working().subject();
    }

    /** The title of a table. */
    public String title(String table) {
        return calculation.table(table).orElseThrow().title();
    }

    /** The words of a text, to loop over. */
    public List<String> words(String spaced) {
        return List.of(spaced.split(" ", -1));
    }

    /** Those of some ids, parted by spaces, that the calculation has as a step, a part or a table. */
    public List<String> ids(String spaced) {
        return Arrays.stream(spaced.split(" ", -1))
                .filter(id -> has(id)
                        || calculation.table(id).isPresent()
                        || stepsOf(id).findAny().isPresent())
                .toList();
    }

    /** The ids of the steps of a part, in the order of the working. */
    public List<String> steps(String part) {
        return stepsOf(part).map(Step::id).toList();
    }

    private Stream<Step> stepsOf(String part) {
        String prefix = part + ".";
        return calculation.steps().stream().filter(step -> step.id().startsWith(prefix));
    }

    public String unit(String id) {
        Step step = steps.get(id);
        return step.withUnit(step.figure()).substring(step.figure().length()).strip();
    }

    public String citation(String id) {
        return requireNonNullElse(steps.get(id).working().citation(), "Entered");
    }

    public String reason(String id) {
        return requireNonNullElse(steps.get(id).working().reason(), "");
    }

    public String reason(String part, String id) {
        return reason(part + "." + id);
    }

    /** The ids of the parts directly under a prefix, in the order of the working: {@code release.water}, and so on. */
    public List<String> parts(String prefix) {
        int start = prefix.length() + 1;
        return stepsOf(prefix)
                .map(Step::id)
                .filter(id -> id.indexOf('.', start) > 0)
                .map(id -> id.substring(0, id.indexOf('.', start)))
                .distinct()
                .toList();
    }

    /** The rows of a table to show; none if the calculation has no such table. */
    public List<RowView> rows(String table) {
        return calculation.table(table).stream()
                .flatMap(found -> limit.apply(found.rows()).stream().map(row -> new RowView(found, row)))
                .toList();
    }

    /** A sentence about the rows that {@link #rows} leaves out; empty if it leaves out none. */
    public String omitted(String table) {
        return limit.omitted(
                calculation.table(table).map(found -> found.rows().size()).orElse(0));
    }

    Steps steps() {
        return steps;
    }

    private RawString linked(Step step) {
        return new RawString(link.html(step, step.figure()));
    }

    private RawString linked(Step step, int places) {
        return step.number() == null
                ? linked(step)
                : new RawString(link.html(step, Figures.withDecimals(step.number(), places)));
    }

    /** One row of a table. A cell that the row does not have is shown as a dash. */
    public final class RowView {
        private static final RawString BLANK = new RawString(Step.NO_VALUE);

        private final Table table;
        private final Table.Row row;

        private RowView(Table table, Table.Row row) {
            this.table = table;
            this.row = row;
        }

        public int number() {
            return row.number();
        }

        public boolean has(String column) {
            return table.step(row, column).isPresent();
        }

        public RawString figure(String column) {
            return table.step(row, column).map(Results.this::linked).orElse(BLANK);
        }

        public RawString decimals(String column, Integer places) {
            return table.step(row, column).map(step -> linked(step, places)).orElse(BLANK);
        }

        public String text(String column) {
            return table.step(row, column).map(Step::figure).orElse(Step.NO_VALUE);
        }

        public String option(String column) {
            return table.step(row, column).map(Step::option).orElse("");
        }

        public String citation(String column) {
            return table.step(row, column)
                    .map(step -> step.working().citation())
                    .orElse("");
        }

        public String reason(String column) {
            return table.step(row, column).map(step -> step.working().reason()).orElse("");
        }
    }
}
