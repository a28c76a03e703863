package org.outfall.core.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Finding;

/** Collects findings, and merges those that say the same of several rows. */
final class Findings {
    private final Map<Finding, Set<Integer>> rowsOf = new LinkedHashMap<>();

    void add(Finding finding) {
        Finding key = new Finding(finding.level(), finding.message(), finding.field(), finding.table(), List.of());
        rowsOf.computeIfAbsent(key, first -> new TreeSet<>()).addAll(finding.rows());
    }

    /** @param step the step that it concerns, if one */
    void add(Finding.Level level, String message, Scope scope, @Nullable String step) {
        add(
                scope instanceof Scope.Row row
                        ? new Finding(
                                level, message, row.table().id(), row.table().label(), List.of(row.number()))
                        : new Finding(level, message, step, null, List.of()));
    }

    /** Warnings first. */
    List<Finding> list() {
        List<Finding> all = new ArrayList<>();
        rowsOf.forEach((key, rows) ->
                all.add(new Finding(key.level(), key.message(), key.field(), key.table(), List.copyOf(rows))));
        all.sort(Comparator.comparing(Finding::level));
        return List.copyOf(all);
    }
}
