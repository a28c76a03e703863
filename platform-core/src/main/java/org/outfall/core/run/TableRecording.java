package org.outfall.core.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outfall.api.Named;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.Given;

/** The rows of one table while they are being worked, and the one copy of each working that they share. */
final class TableRecording {
    private static final int MOST_RECENT = 8;

    private final Named name;
    private final Map<String, List<Working>> recentById = new HashMap<>();
    private final Map<String, String> references = new HashMap<>();
    private final List<Scope.Row> rows = new ArrayList<>();
    private final Map<Working, Working> shared = new HashMap<>();
    private final List<Working> inOrder = new ArrayList<>();

    TableRecording(Named name) {
        this.name = name;
    }

    Named name() {
        return name;
    }

    List<Scope.Row> rows() {
        return rows;
    }

    Scope.Row addRow(Given.Row input, String rowName, Optional<Listener> listener) {
        Scope.Row row = new Scope.Row(this, input, rowName, listener);
        rows.add(row);
        return row;
    }

    Working share(Working working) {
        if (!working.operands().isEmpty() && working.operands().get(0) instanceof ColumnReferences) {
            // A total of its own rows, which no other row repeats.
            inOrder.add(working);
            return working;
        }
        List<Working> recent = recentById.computeIfAbsent(working.id(), first -> new ArrayList<>());
        for (int i = 0; i < recent.size(); i++) {
            if (isSame(recent.get(i), working)) {
                return recent.get(i);
            }
        }
        Working kept = shared.computeIfAbsent(working, first -> {
            inOrder.add(first);
            return first;
        });
        if (recent.size() < MOST_RECENT) {
            recent.add(kept);
        }
        return kept;
    }

    /** As equals, with what most often differs first. Nearly every cell comes through here. */
    private static boolean isSame(Working a, Working b) {
        return a.basis().equals(b.basis())
                && Objects.equals(a.reason(), b.reason())
                && Objects.equals(a.formula(), b.formula())
                && a.operands().equals(b.operands())
                && a.origin() == b.origin()
                && Objects.equals(a.citation(), b.citation())
                && a.label().equals(b.label())
                && a.subject().equals(b.subject())
                && a.section().equals(b.section())
                && a.symbol().equals(b.symbol())
                && a.unit().equals(b.unit());
    }

    /** How a cell refers to another of its row. */
    String inSameRow(String id) {
        return references.computeIfAbsent(id, column -> "." + column);
    }

    Table finish() {
        List<Working> working = new ArrayList<>(inOrder);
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
                rows.stream().map(row -> row.finish(positions::get)).toList());
    }
}
