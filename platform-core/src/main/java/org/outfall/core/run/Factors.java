package org.outfall.core.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.defaults.Datum;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.plugin.InstalledMethod;

/** The inputs and defaults of one calculation that can be changed. */
public final class Factors {
    /** The cells of a longer table are listed by column. */
    private static final int MOST_ROWS = 25;

    private static final int MOST_READERS = 50;

    private final InstalledMethod method;
    private final Calculation calculation;
    private final Steps steps;
    private final List<Factor> listed = new ArrayList<>();

    public Factors(Case prepared, Calculation calculation) {
        this.method = prepared.method();
        this.calculation = calculation;
        this.steps = new Steps(calculation);
        for (Calculation.Input input : calculation.inputs()) {
            if (input.used()) {
                method.parameter(input.id()).ifPresent(this::addEntered);
            }
        }
        addDefaults(prepared);
    }

    /** Inputs in the order of the form, then defaults in the order that they were read. */
    public List<Factor> all() {
        return Collections.unmodifiableList(listed);
    }

    /** Also finds a cell of a long table, and a column of a short one. */
    public Optional<Factor> find(String id) {
        String[] parts = id.split("\\.", 3);
        return listed.stream()
                .filter(factor -> factor.isNamed(id))
                .findFirst()
                .or(() -> calculation
                        .table(parts[0])
                        .flatMap(table -> columnsOf(table)
                                .filter(column -> column.id().equals(parts[parts.length - 1]))
                                .findFirst()
                                .flatMap(column -> parts.length == 2
                                        ? whole(table, column)
                                        : steps.find(id).flatMap(step -> cell(step, column)))));
    }

    private void addEntered(Parameter<?> parameter) {
        if (parameter instanceof NumberParameter number) {
            steps.find(number.id())
                    .filter(Factors::isEnteredNumber)
                    .ifPresent(step -> listed.add(
                            new Factor(step, number.label(), number.range(), new Factor.Input(number.id()))));
        }
        calculation
                .table(parameter.id())
                .ifPresent(table -> columnsOf(table).forEach(column -> {
                    if (table.rows().size() > MOST_ROWS) {
                        whole(table, column).ifPresent(listed::add);
                    } else {
                        cellsOf(table, column)
                                .forEach(step -> cell(step, column).ifPresent(listed::add));
                    }
                }));
    }

    private Stream<NumberParameter> columnsOf(Table table) {
        return method.parameter(table.id()).orElse(null) instanceof TableParameter declared
                ? declared.columns().stream()
                        .filter(NumberParameter.class::isInstance)
                        .map(NumberParameter.class::cast)
                : Stream.empty();
    }

    private static Stream<Step> cellsOf(Table table, NumberParameter column) {
        return table.rows().stream()
                .flatMap(row -> table.step(row, column.id()).stream())
                .filter(Factors::isEnteredNumber);
    }

    private static boolean isEnteredNumber(Step step) {
        return step.number() != null && step.working().origin() == Origin.ENTERED;
    }

    private static Optional<Factor> cell(Step step, NumberParameter column) {
        String[] parts = step.id().split("\\.", 3);
        return Optional.of(step)
                .filter(Factors::isEnteredNumber)
                .map(entered -> new Factor(
                        step,
                        step.working().title(),
                        column.range(),
                        new Factor.Cell(parts[0], Integer.parseInt(parts[1]), column.id())));
    }

    /** It may be scaled as far as its largest cell may. Whole numbers cannot be scaled. */
    private static Optional<Factor> whole(Table table, NumberParameter column) {
        return cellsOf(table, column)
                .filter(step -> !column.range().wholeOnly())
                .max(Comparator.comparingDouble(step -> requireNonNull(step.number())))
                .map(largest -> new Factor(
                        largest,
                        table.title() + ": " + column.label() + ", a multiple of every row’s",
                        requireNonNull(largest.number()) > 0
                                ? Range.above(0).upTo(column.range().maximum() / requireNonNull(largest.number()))
                                : Range.above(0),
                        new Factor.Column(table.id(), column.id())));
    }

    private void addDefaults(Case prepared) {
        IdentityHashMap<Datum, List<String>> readers = new IdentityHashMap<>();
        List<Datum> inOrder = new ArrayList<>();
        prepared.overhear(new Listener() {
            @Override
            public void defaulted(Node.OfNumber value, Datum datum) {
                List<String> ids = readers.computeIfAbsent(datum, first -> new ArrayList<>());
                if (ids.size() < MOST_READERS
                        && !ids.contains(value.id())
                        && steps.find(value.id()).isPresent()) {
                    if (ids.isEmpty()) {
                        inOrder.add(datum);
                    }
                    ids.add(value.id());
                }
            }
        });
        prepared.defaults().constants().values().stream()
                .filter(Defaults.Constant::exact)
                .forEach(constant -> readers.remove(constant.value()));
        for (Datum datum : inOrder) {
            List<String> ids = readers.get(datum);
            if (ids != null) {
                // The name on the form comes before one from within the working.
                ids.sort(Comparator.comparing(id -> method.parameter(id).isEmpty()));
                Step step = steps.get(ids.get(0));
                listed.add(new Factor(
                        step,
                        labelOf(
                                step,
                                ids.stream()
                                        .anyMatch(id -> !steps.get(id)
                                                .working()
                                                .title()
                                                .equals(step.working().title()))),
                        rangeOf(step),
                        new Factor.Default(datum, List.copyOf(ids))));
            }
        }
    }

    /** A value that several steps share is told by the row of the defaults that holds it. */
    private String labelOf(Step step, boolean shared) {
        Working working = step.working();
        if (!shared) {
            return working.title();
        }
        String row = working.basis().stream().map(id -> steps.get(id).figure()).collect(joining(", "));
        return row.isEmpty()
                        && !working.subject().isEmpty()
                        && calculation.table(step.id().split("\\.", 2)[0]).isEmpty()
                ? working.title() + " (also used elsewhere)"
                : working.label() + (row.isEmpty() ? "" : " (" + row + ")");
    }

    /** That of its parameter; without one, its sign stays, and so does a fraction within 1. */
    private Range rangeOf(Step step) {
        String[] parts = step.id().split("\\.", 3);
        double value = requireNonNull(step.number());
        return method.parameter(step.id())
                .filter(NumberParameter.class::isInstance)
                .map(NumberParameter.class::cast)
                .or(() -> calculation.table(parts[0]).stream()
                        .flatMap(this::columnsOf)
                        .filter(column -> column.id().equals(parts[parts.length - 1]))
                        .findFirst())
                .map(NumberParameter::range)
                .filter(range -> range.contains(value))
                .orElse(
                        value < 0
                                ? Range.ANY
                                : step.working().unit().equals(Unit.FRACTION.symbol()) && value <= 1
                                        ? Range.between(0, 1)
                                        : Range.atLeast(0));
    }
}
