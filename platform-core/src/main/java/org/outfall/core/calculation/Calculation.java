package org.outfall.core.calculation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Reference;
import org.outfall.api.Remark;

/**
 * The immutable outcome of one run.
 *
 * @param steps every input, default, equation and decision outside the tables, in the order they were taken
 */
public record Calculation(
        Provenance provenance,
        List<String> conclusion,
        List<Headline> headlines,
        List<Drawing.Placed> charts,
        @Nullable Rank rank,
        List<Finding> findings,
        List<Input> inputs,
        List<Step> steps,
        List<Table> tables,
        List<Remark> remarks,
        @Nullable Analyses analyses) {
    /** What made the calculation. */
    public record Provenance(
            String method,
            String methodTitle,
            String pluginVersion,
            String defaultsVersion,
            String defaultsTitle,
            String hostVersion,
            List<String> scope,
            List<Reference> references) {}

    /** The figure by which this ranks among others of its method and group, with its interval. */
    public record Rank(String group, String label, double value, double low, double high) {}

    /** A leading figure, by the id of its step. */
    public record Headline(String label, String step) {}

    /**
     * A parameter that was entered or read. Its value is the step, or the table, with the same id.
     *
     * @param replaces the published default that an entered value stands in place of, with its citation
     * @param reason why the user gave this value
     */
    public record Input(
            String id,
            boolean used,
            @Nullable String replaces,
            @Nullable String reason) {}

    /** The steps that have a number, apart from inputs that went unused. */
    public List<Step> results() {
        Set<String> unused =
                inputs.stream().filter(input -> !input.used).map(Input::id).collect(Collectors.toSet());
        return steps.stream()
                .filter(step -> step.number() != null && !unused.contains(step.id()))
                .toList();
    }

    public Optional<Table> table(String id) {
        return tables.stream().filter(table -> table.id().equals(id)).findFirst();
    }

    public Calculation with(Analyses found) {
        return new Calculation(
                provenance, conclusion, headlines, charts, rank, findings, inputs, steps, tables, remarks, found);
    }
}
