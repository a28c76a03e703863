package org.outfall.core.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;

/** Lays out the working of a report: the steps under their headings, and each equation of a table once. */
public final class WorkingSections {
    private static final int MOST_ROWS_IN_FULL = 4;

    /** A step and, if it is a table's, how many other rows took it this way. */
    public record Line(StepView step, String rows) {}

    public record Section(String heading, List<Line> lines) {}

    private WorkingSections() {}

    static List<Section> of(Calculation calculation, Steps steps) {
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        Set<String> inputs =
                calculation.inputs().stream().map(Calculation.Input::id).collect(Collectors.toSet());
        for (Table table : calculation.tables()) {
            sections.computeIfAbsent(table.title(), heading -> new ArrayList<>())
                    .addAll(
                            inputs.contains(table.id()) && table.rows().size() <= MOST_ROWS_IN_FULL
                                    ? inFull(table, steps)
                                    : firstOfEachKind(table, steps));
        }
        for (Step step : calculation.steps()) {
            if (isWorked(step.working()) || !inputs.contains(step.id())) {
                String heading = step.working().section().isEmpty()
                        ? "General"
                        : step.working().section();
                sections.computeIfAbsent(heading, first -> new ArrayList<>())
                        .add(new Line(new StepView(step, steps), ""));
            }
        }
        return sections.entrySet().stream()
                .filter(section -> !section.getValue().isEmpty())
                .map(section -> new Section(section.getKey(), section.getValue()))
                .toList();
    }

    /** The list of inputs says all there is to say of one that was entered or read from the defaults. */
    static boolean isWorked(Working working) {
        return working.origin() == Origin.COMPUTED || working.origin() == Origin.DECIDED;
    }

    /** Entered cells are listed with the inputs, and a name or code that was looked up needs no working. */
    private static boolean isWorthShowing(Working cell) {
        return cell.citation() != null && (isWorked(cell) || !cell.symbol().isEmpty());
    }

    private static List<Line> firstOfEachKind(Table table, Steps steps) {
        List<List<String>> kinds = table.working().stream()
                .map(way -> Stream.of(way.id(), way.formula(), way.reason(), way.citation())
                        .map(String::valueOf)
                        .toList())
                .toList();
        Map<List<String>, Step> firsts = new LinkedHashMap<>();
        Map<List<String>, Integer> counts = new HashMap<>();
        for (Table.Row row : table.rows()) {
            for (Table.Cell cell : row.cells()) {
                if (isWorthShowing(table.working().get(cell.working()))) {
                    List<String> kind = kinds.get(cell.working());
                    firsts.computeIfAbsent(kind, first -> table.step(row, cell));
                    counts.merge(kind, 1, Integer::sum);
                }
            }
        }
        List<Line> lines = new ArrayList<>();
        firsts.forEach((kind, step) -> {
            int others = counts.getOrDefault(kind, 1) - 1;
            String rows = others == 0
                    ? ""
                    : others == 1
                            ? "1 more row takes this step, with its own values."
                            : Figures.exact(others) + " more rows take this step, each with its own values.";
            lines.add(new Line(new StepView(step, steps), rows));
        });
        return lines;
    }

    private static List<Line> inFull(Table table, Steps steps) {
        return table.rows().stream()
                .flatMap(row -> row.cells().stream().map(cell -> table.step(row, cell)))
                .filter(step -> isWorthShowing(step.working()))
                .map(step -> new Line(new StepView(step, steps), ""))
                .toList();
    }
}
