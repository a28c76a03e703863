package org.outfall.core.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;

/** Calculations side by side: the inputs that differ, and what that does to the results. The first is the baseline. */
public final class Comparison {
    private static final double SAME = 1e-12;
    private static final int MOST_CELLS = 200;

    private final List<Calculation> calculations;
    private final List<Steps> steps;

    /** One input or result, with a cell for each calculation. */
    public record Line(String id, String label, String unit, List<Cell> cells) {}

    /** A figure, and under it its origin or its change from the baseline. */
    public record Cell(
            String figure, String aside, @Nullable Double number) {}

    public Comparison(List<Calculation> calculations) {
        this.calculations = List.copyOf(calculations);
        this.steps = calculations.stream().map(Steps::new).toList();
    }

    /** The leading figures, whether or not they differ. Each is matched by its label, since its step may vary. */
    public List<Line> headlines() {
        return union(calculation -> calculation.headlines().stream().map(Calculation.Headline::label))
                .map(label -> resultLine(
                        label,
                        label,
                        IntStream.range(0, steps.size())
                                .mapToObj(i -> calculations.get(i).headlines().stream()
                                        .filter(headline -> headline.label().equals(label))
                                        .findFirst()
                                        .map(headline -> steps.get(i).get(headline.step())))
                                .toList()))
                .toList();
    }

    /** The inputs and defaults that differ, and then the entered cells of tables that do. */
    public List<Line> inputs() {
        Stream<Line> sizes = inputIds()
                .filter(this::isTable)
                .map(this::sizeLine)
                .filter(line -> line.cells.stream().distinct().count() > 1);
        Stream<String> single = inputIds()
                .filter(this::isStatedAnywhere)
                .filter(id -> differs(id) || reasonsFor(id).stream().distinct().count() > 1);
        Stream<Line> values =
                Stream.concat(single, differingCells().limit(MOST_CELLS)).map(this::inputLine);
        return Stream.concat(sizes, values).toList();
    }

    /** How many cells of tables differ beyond those listed. */
    public long unlistedCells() {
        return Math.max(0, differingCells().count() - MOST_CELLS);
    }

    public List<Line> results() {
        return resultIds()
                .filter(this::differs)
                .map(id -> resultLine(id, titles(id), each(id)))
                .toList();
    }

    public long equalResults() {
        return resultIds().filter(id -> !differs(id)).count();
    }

    private Stream<String> union(Function<Calculation, Stream<String>> ids) {
        return calculations.stream().flatMap(ids).distinct();
    }

    private Stream<String> inputIds() {
        return union(calculation -> calculation.inputs().stream().map(Calculation.Input::id));
    }

    private Stream<String> resultIds() {
        Set<String> inputs = inputIds().filter(this::isStatedAnywhere).collect(Collectors.toSet());
        return union(calculation -> calculation.steps().stream().map(Step::id)).filter(id -> !inputs.contains(id));
    }

    /** An input that every calculation works out for itself is compared among the results. */
    private boolean isStatedAnywhere(String id) {
        return each(id).stream()
                .flatMap(Optional::stream)
                .anyMatch(step -> Set.of(Origin.ENTERED, Origin.DEFAULT)
                        .contains(step.working().origin()));
    }

    private boolean isTable(String id) {
        return calculations.stream()
                .anyMatch(calculation -> calculation.table(id).isPresent());
    }

    private Stream<String> differingCells() {
        return inputIds()
                .flatMap(id ->
                        union(calculation -> calculation.table(id).stream().flatMap(Comparison::enteredCells)))
                .filter(this::differs);
    }

    private static Stream<String> enteredCells(Table table) {
        return table.rows().stream()
                .flatMap(row -> row.cells().stream()
                        .map(cell -> table.working().get(cell.working()))
                        .filter(working -> working.origin() == Origin.ENTERED)
                        .map(working -> table.id() + "." + row.number() + "." + working.id()));
    }

    private List<Optional<Step>> each(String id) {
        return steps.stream().map(of -> of.find(id)).toList();
    }

    private Step first(String id) {
        return each(id).stream().flatMap(Optional::stream).findFirst().orElseThrow();
    }

    private boolean differs(String id) {
        List<Optional<Step>> all = each(id);
        return all.stream().anyMatch(step -> !same(all.get(0).orElse(null), step.orElse(null)));
    }

    static boolean same(@Nullable Step a, @Nullable Step b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        if (a.number() != null && b.number() != null) {
            return Math.abs(a.number() - b.number()) <= SAME * Math.abs(a.number());
        }
        return a.figure().equals(b.figure());
    }

    private Line sizeLine(String table) {
        String title = calculations.stream()
                .flatMap(calculation -> calculation.table(table).stream())
                .findFirst()
                .orElseThrow()
                .title();
        return new Line(
                table,
                title,
                "rows",
                calculations.stream()
                        .map(calculation -> calculation
                                .table(table)
                                .map(found -> found.rows().size())
                                .orElse(0))
                        .map(rows -> new Cell(Figures.exact(rows), "", (double) rows))
                        .toList());
    }

    private Line inputLine(String id) {
        Working working = first(id).working();
        List<Optional<Step>> each = each(id);
        List<String> reasons = reasonsFor(id);
        return new Line(
                id,
                working.title(),
                Unit.of(working.unit()).printed(),
                IntStream.range(0, each.size())
                        .mapToObj(i -> each.get(i)
                                .map(step -> new Cell(
                                        step.preciseFigure(),
                                        originOf(step) + (reasons.get(i).isEmpty() ? "" : ": " + reasons.get(i)),
                                        step.number()))
                                .orElse(new Cell(Step.NO_VALUE, "", null)))
                        .toList());
    }

    private List<String> reasonsFor(String id) {
        return calculations.stream()
                .map(calculation -> calculation.inputs().stream()
                        .filter(input -> input.id().equals(id))
                        .findFirst()
                        .map(Calculation.Input::reason)
                        .orElse(""))
                .toList();
    }

    private static String originOf(Step step) {
        return switch (step.working().origin()) {
            case ENTERED -> "entered";
            case DEFAULT -> "default";
            case COMPUTED, DECIDED -> "computed";
        };
    }

    private static Line resultLine(String id, String label, List<Optional<Step>> all) {
        Double baseline = all.get(0).map(Step::number).orElse(null);
        String unit = all.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow()
                .working()
                .unit();
        List<Cell> cells = new ArrayList<>();
        for (Optional<Step> found : all) {
            Double number = found.map(Step::number).orElse(null);
            cells.add(new Cell(
                    found.map(Step::figure).orElse(Step.NO_VALUE),
                    cells.isEmpty() || baseline == null || number == null ? "" : change(baseline, number),
                    number));
        }
        return new Line(id, label, Unit.of(unit).printed(), List.copyOf(cells));
    }

    /** A percentage, or from a doubling upwards a factor. */
    public static String change(double from, double to) {
        if (Math.abs(to - from) <= SAME * Math.abs(from)) {
            return "same";
        }
        if (from == 0) {
            return "";
        }
        double percent = 100 * (to - from) / Math.abs(from);
        return from > 0 && percent >= 100
                ? "× " + Figures.rounded(to / from)
                : (percent > 0 ? "+" : "") + Figures.rounded(percent) + "%";
    }

    /** One id may mean a different thing in each calculation, which the reader must see. */
    private String titles(String id) {
        return each(id).stream()
                .flatMap(Optional::stream)
                .map(step -> step.working().title())
                .distinct()
                .collect(joining(" / "));
    }
}
