package org.outfall.core.workbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.outfall.core.calculation.Branch;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Table;
import org.outfall.core.grid.Output;

/** What must stay true for a workbook to be right, and the inputs that could make it untrue. */
final class Guards {
    private static final int MOST_IN_A_FORMULA = 30;

    private final List<Branch> outside = new ArrayList<>();
    private final Map<List<String>, List<Branch>> byRow = new HashMap<>();
    private final Set<Address> behindABranch = new HashSet<>();

    Guards(Plan plan, List<Branch> branches) {
        Deque<String> open = new ArrayDeque<>();
        for (Branch branch : branches) {
            List<String> ids = Stream.of(branch.step(), branch.other())
                    .filter(Objects::nonNull)
                    .toList();
            open.addAll(ids);
            ids.stream()
                    .filter(plan::isCell)
                    .findFirst()
                    .map(id -> byRow.computeIfAbsent(
                            List.of(id.split("\\.", 3)).subList(0, 2), first -> new ArrayList<>()))
                    .filter(ofRow -> ofRow.size() < MOST_IN_A_FORMULA)
                    .orElse(outside)
                    .add(branch);
        }
        while (!open.isEmpty()) {
            String id = open.pop();
            if (behindABranch.add(plan.of(id))) {
                Step step = plan.steps().get(id);
                open.addAll(step.working().uses());
                if (plan.isCell(id) && step.working().origin() == Origin.DEFAULT && step.number() != null) {
                    behindABranch.add(plan.sharedDefault(step));
                }
            }
        }
    }

    /** Without its plug-in, nothing says which numbers a calculation tested, so each is taken to have been. */
    static List<Branch> assumed(Calculation calculation) {
        Stream<Step> cells = calculation.tables().stream()
                .flatMap(table -> table.rows().stream()
                        .flatMap(row -> row.cells().stream().map(cell -> table.step(row, cell))));
        return Stream.concat(calculation.steps().stream(), cells)
                .filter(step -> step.number() != null
                        && Set.of(Origin.ENTERED, Origin.DEFAULT)
                                .contains(step.working().origin()))
                .map(step -> Branch.unchanged(step.id(), requireNonNull(step.number())))
                .toList();
    }

    List<Branch> outsideTables() {
        return outside;
    }

    List<Branch> of(Table table, Table.Row row) {
        return byRow.getOrDefault(List.of(table.id(), String.valueOf(row.number())), List.of());
    }

    Output.Style styleOf(Address number) {
        return behindABranch.contains(number) ? Output.Style.BRANCH : Output.Style.INPUT;
    }
}
