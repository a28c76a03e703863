package org.outfall.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Named;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.Given;
import org.outfall.core.input.Place;

/** Where steps are kept, and inputs found: the calculation as a whole, or one row of a table. */
abstract sealed class Scope {
    private final Optional<Listener> listener;

    Scope(Optional<Listener> listener) {
        this.listener = listener;
    }

    /** What was entered in this scope. */
    abstract Map<String, Given> given();

    abstract Place place();

    abstract @Nullable Step find(String id);

    abstract Step keep(Step step);

    abstract String reference(String id, @Nullable Scope from);

    Optional<Listener> listener() {
        return listener;
    }

    Step add(Step step) {
        Step known = find(step.id());
        if (known == null) {
            return keep(step);
        }
        if (!known.repeats(step)) {
            throw new IllegalStateException("The id " + step.id() + " is given to two different steps");
        }
        return known;
    }

    NoValueException noNumber(Step step) {
        Working working = step.working();
        return new NoValueException(
                List.of(place().problem(Named.of(working.id(), working.title()), Finding.NO_NUMBER)));
    }

    static final class Top extends Scope {
        private final Map<String, Given> given;
        private final Map<String, Step> steps = new HashMap<>();
        private final List<Step> inOrder = new ArrayList<>();

        Top(Map<String, Given> given, Optional<Listener> listener) {
            super(listener);
            this.given = given;
        }

        @Override
        Map<String, Given> given() {
            return given;
        }

        @Override
        Place place() {
            return Place.TOP;
        }

        @Override
        @Nullable
        Step find(String id) {
            return steps.get(id);
        }

        @Override
        Step keep(Step step) {
            steps.put(step.id(), step);
            inOrder.add(step);
            return step;
        }

        @Override
        String reference(String id, @Nullable Scope from) {
            return id;
        }

        List<Step> steps() {
            return Collections.unmodifiableList(inOrder);
        }
    }

    static final class Row extends Scope {
        private final TableRecording table;
        private final Given.Row input;
        private final String name;
        private final List<Step> steps = new ArrayList<>();

        Row(TableRecording table, Given.Row input, String name, Optional<Listener> listener) {
            super(listener);
            this.name = name;
            this.table = table;
            this.input = input;
        }

        @Override
        Map<String, Given> given() {
            return input.cells();
        }

        @Override
        Place place() {
            return table.name() instanceof TableParameter parameter ? new Place(parameter, number()) : Place.TOP;
        }

        @Override
        @Nullable
        Step find(String id) {
            for (int i = 0; i < steps.size(); i++) {
                if (steps.get(i).id().equals(id)) {
                    return steps.get(i);
                }
            }
            return null;
        }

        @Override
        Step keep(Step step) {
            Step shared = new Step(table.share(step.working()), step.number(), step.text(), step.option());
            steps.add(shared);
            return shared;
        }

        @Override
        String reference(String id, @Nullable Scope from) {
            return from == this ? table.inSameRow(id) : table.name().id() + "." + number() + "." + id;
        }

        boolean hasColumn(Parameter<?> parameter) {
            return table.name() instanceof TableParameter declared
                    && declared.columns().contains(parameter);
        }

        Named table() {
            return table.name();
        }

        String name() {
            return name;
        }

        int number() {
            return input.number();
        }

        /** Gives up its steps for their cells, so that a large table is never held twice. */
        Table.Row finish(ToIntFunction<Working> position) {
            Table.Cell[] cells = new Table.Cell[steps.size()];
            Arrays.setAll(
                    cells,
                    i -> new Table.Cell(
                            position.applyAsInt(steps.get(i).working()),
                            steps.get(i).number(),
                            steps.get(i).text(),
                            steps.get(i).option()));
            steps.clear();
            return new Table.Row(number(), name, List.of(cells));
        }
    }
}
