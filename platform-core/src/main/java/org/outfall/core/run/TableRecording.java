package org.outfall.core.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outfall.api.Named;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.Given;

/** The rows of one table while they are being worked, and the one copy of each working that they share. */
final class TableRecording {
    private final Named name;
    private final List<Scope.Row> rows = new ArrayList<>();
    private final Map<Working, Working> shared = new LinkedHashMap<>();

    TableRecording(Named name) {
        this.name = name;
    }

    Named name() {
        return name;
    }

    List<Scope.Row> rows() {
        return rows;
    }

    Scope.Row addRow(Given.Row input, String rowName) {
        Scope.Row row = new Scope.Row(this, input, rowName);
        rows.add(row);
        return row;
    }

    Working share(Working working) {
        return shared.computeIfAbsent(working, first -> first);
    }

    Table finish() {
        List<Working> working = new ArrayList<>(shared.keySet());
        if (name instanceof TableParameter table) {
            List<String> columns = table.columns().stream().map(Parameter::id).toList();
            working.sort(Comparator.comparingInt(
                    way -> columns.contains(way.id()) ? columns.indexOf(way.id()) : columns.size()));
        }
        IdentityHashMap<Working, Integer> positions = new IdentityHashMap<>();
        working.forEach(way -> positions.put(way, positions.size()));
        return new Table(
                name.id(),
                name.label(),
                List.copyOf(working),
                rows.stream()
                        .map(row -> new Table.Row(
                                row.number(),
                                row.name(),
                                row.steps().stream()
                                        .map(step -> new Table.Cell(
                                                requireNonNull(positions.get(step.working())),
                                                step.number(),
                                                step.text(),
                                                step.option()))
                                        .toList()))
                        .toList());
    }
}
