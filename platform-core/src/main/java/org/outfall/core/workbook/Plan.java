package org.outfall.core.workbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.grid.XlsxOutput;

/** Where each step of a calculation stands in the workbook. */
final class Plan {
    static final String RESULTS = "Results";
    static final String INPUTS = "Inputs";
    static final String DEFAULTS = "Defaults";
    static final String WORKING = "Working";
    static final String CHECKS = "Checks";
    static final String SERIES = "Series";
    static final String ALL_DEFAULTS = "All defaults";

    /** The column of the values on the sheets that list steps. */
    static final int VALUE = 2;

    /** A table's sheet has a row of labels and a row of ids, and a column of row numbers. */
    static final int HEADING_ROWS = 2;

    private final Map<String, List<Step>> lists = new HashMap<>();
    private final Map<String, Address> outsideTables = new HashMap<>();
    private final Map<String, Placed> tables = new LinkedHashMap<>();
    private final Map<List<String>, Address> sharedDefaults = new HashMap<>();
    private final Steps steps;

    /** A table and its sheet. */
    record Placed(Table table, String sheet, List<String> columns, Map<Integer, Integer> rows) {
        Address address(int row, String column) {
            return new Address(sheet, 1 + columns.indexOf(column), requireNonNull(rows.get(row)));
        }
    }

    Plan(Calculation calculation) {
        steps = new Steps(calculation);
        calculation.steps().forEach(step -> outsideTables.put(step.id(), list(step)));
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(List.of(RESULTS, INPUTS, DEFAULTS, WORKING, CHECKS, SERIES, ALL_DEFAULTS, "History", ""));
        for (Table table : calculation.tables()) {
            String name = XlsxOutput.sheetName(table.title());
            for (int n = tables.size() + 1; !names.add(name); n++) {
                name = "Table " + n;
            }
            Map<Integer, Integer> rows = new HashMap<>();
            table.rows().forEach(row -> rows.put(row.number(), HEADING_ROWS + 1 + rows.size()));
            tables.put(
                    table.id(),
                    new Placed(
                            table,
                            name,
                            table.columns().stream().map(Working::id).toList(),
                            rows));
            for (Table.Row row : table.rows()) {
                row.cells().stream()
                        .filter(cell -> cell.number() != null
                                && table.working().get(cell.working()).origin() == Origin.DEFAULT)
                        .map(cell -> table.step(row, cell))
                        .forEach(step -> sharedDefaults.computeIfAbsent(key(step), first -> list(step)));
            }
        }
    }

    private Address list(Step step) {
        String sheet = switch (step.working().origin()) {
            case ENTERED -> INPUTS;
            case DEFAULT -> DEFAULTS;
            case COMPUTED, DECIDED -> WORKING;
        };
        List<Step> list = lists.computeIfAbsent(sheet, first -> new ArrayList<>());
        list.add(step);
        return new Address(sheet, VALUE, list.size() + 1);
    }

    /** The rows that read one default share one cell, so that it is changed once. */
    private List<String> key(Step step) {
        Working working = step.working();
        return Stream.concat(
                        Stream.of(working.label(), working.reason(), working.citation(), step.number())
                                .map(String::valueOf),
                        working.basis().stream().map(id -> steps.get(id).figure()))
                .toList();
    }

    Address sharedDefault(Step cell) {
        return requireNonNull(sharedDefaults.get(key(cell)));
    }

    List<Step> listedOn(String sheet) {
        return lists.getOrDefault(sheet, List.of());
    }

    Collection<Placed> tables() {
        return tables.values();
    }

    Steps steps() {
        return steps;
    }

    boolean isCell(String id) {
        return !outsideTables.containsKey(id);
    }

    Address of(String id) {
        Address outside = outsideTables.get(id);
        if (outside != null) {
            return outside;
        }
        String[] parts = id.split("\\.", 3);
        return requireNonNull(tables.get(parts[0])).address(Integer.parseInt(parts[1]), parts[2]);
    }
}
