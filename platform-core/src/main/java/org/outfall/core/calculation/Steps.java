package org.outfall.core.calculation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds any step of a calculation by its id, in a table or outside. */
public final class Steps {
    private static final Pattern CELL = Pattern.compile("([^.]+)\\.(\\d{1,9})\\.(.+)");

    private final Calculation calculation;
    private final Map<String, Step> outsideTables = new HashMap<>();

    public Steps(Calculation calculation) {
        this.calculation = calculation;
        calculation.steps().forEach(step -> outsideTables.put(step.id(), step));
    }

    public Optional<Step> find(String id) {
        Step step = outsideTables.get(id);
        if (step != null) {
            return Optional.of(step);
        }
        Matcher cell = CELL.matcher(id);
        if (!cell.matches()) {
            return Optional.empty();
        }
        return calculation
                .table(cell.group(1))
                .flatMap(table ->
                        table.row(Integer.parseInt(cell.group(2))).flatMap(row -> table.step(row, cell.group(3))));
    }

    public Step get(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException("The calculation has no step " + id));
    }

    /** The default that an entered step replaces, in words. */
    public Optional<String> replacedBy(String id) {
        return calculation.inputs().stream()
                .filter(input -> input.id().equals(id))
                .findFirst()
                .map(Calculation.Input::replaces);
    }
}
