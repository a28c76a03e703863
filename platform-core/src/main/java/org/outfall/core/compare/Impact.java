package org.outfall.core.compare;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Table;

/**
 * What a second calculation of one case changes.
 *
 * @param changed how many values differ, in tables and outside them
 * @param headlines each leading figure that differs, in words
 * @param largest the result that changes by the largest share, in words; or empty
 */
public record Impact(int changed, List<String> headlines, String largest) {
    public static Impact of(Calculation before, Calculation after) {
        Map<String, Step> old = worked(before);
        Map<String, Step> fresh = worked(after);
        List<String> differing = Stream.concat(old.keySet().stream(), fresh.keySet().stream())
                .distinct()
                .filter(id -> !Comparison.same(old.get(id), fresh.get(id)))
                .toList();
        String largest = differing.stream()
                .filter(id -> old.containsKey(id) && fresh.containsKey(id))
                .map(id -> new Change(requireNonNull(old.get(id)), requireNonNull(fresh.get(id))))
                .max(Comparator.comparingDouble(Change::share))
                .map(Change::describe)
                .orElse("");
        List<String> headlines = new Comparison(List.of(before, after))
                .headlines().stream()
                        .filter(line -> !line.cells().get(1).aside().equals("same"))
                        .filter(line -> !line.cells().get(0).equals(line.cells().get(1)))
                        .map(line -> describe(
                                line.label(),
                                line.cells().get(0).figure(),
                                (line.cells().get(1).figure() + " " + line.unit()).strip(),
                                line.cells().get(1).aside()))
                        .toList();
        return new Impact(differing.size(), headlines, largest);
    }

    public static boolean isNone(Calculation before, Calculation after) {
        return (before.steps().equals(after.steps()) && before.tables().equals(after.tables()))
                || of(before, after).changed == 0;
    }

    private static Map<String, Step> worked(Calculation calculation) {
        Map<String, Step> all = new LinkedHashMap<>();
        calculation.steps().forEach(step -> all.put(step.id(), step));
        for (Table table : calculation.tables()) {
            table.rows()
                    .forEach(row -> row.cells().stream()
                            .map(cell -> table.step(row, cell))
                            .forEach(step -> all.put(step.id(), step)));
        }
        return all;
    }

    private static String describe(String label, String before, String after, String change) {
        return label + ": from " + before + " to " + after + (change.isEmpty() ? "" : " (" + change + ")");
    }

    private record Change(Step before, Step after) {
        /** A changed default is the cause, so it is named only when nothing follows from it. */
        double share() {
            Double from = before.number();
            Double to = after.number();
            if (after.working().origin() == Origin.DEFAULT) {
                return -1;
            }
            return from == null || to == null || from == 0 ? Double.MAX_VALUE : Math.abs((to - from) / from);
        }

        String describe() {
            return Impact.describe(
                    after.working().title(),
                    before.figure(),
                    after.withUnit(after.figure()),
                    before.number() == null || after.number() == null
                            ? ""
                            : Comparison.change(before.number(), after.number()));
        }
    }
}
