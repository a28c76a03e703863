package org.outfall.core.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Formula;
import org.outfall.core.calculation.Notation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Working;

/** One step as the working of a report, and "Why this number", show it. */
public final class StepView {
    private final Step step;
    private final Working working;
    private final Steps steps;

    public StepView(Step step, Steps steps) {
        this.step = step;
        this.working = step.working();
        this.steps = steps;
    }

    public String id() {
        return step.id();
    }

    public String title() {
        return working.title();
    }

    public String label() {
        return working.label();
    }

    public RawString symbol() {
        return new RawString(working.symbol().isEmpty() ? "" : Notation.HTML.symbol(working.symbol()));
    }

    /** The value with its unit. */
    public String value() {
        return step.number() == null && step.text() == null ? "No figure" : step.withUnit(step.preciseFigure());
    }

    /** How the value was typed, where that differs from {@link #value}; else empty. */
    public String typed() {
        return step.typedDifferently().orElse("");
    }

    public String origin() {
        return switch (working.origin()) {
            case ENTERED -> "Entered";
            case DEFAULT -> "Default";
            case COMPUTED -> "Computed";
            case DECIDED -> "By the method";
        };
    }

    public boolean hasEquation() {
        return working.formula() != null;
    }

    public RawString equation() {
        return new RawString(Notation.HTML.equation(working.symbol(), requireNonNull(working.formula())));
    }

    public RawString substituted() {
        return new RawString(Notation.HTML.substituted(requireNonNull(working.formula()), working, steps));
    }

    public String reason() {
        return requireNonNullElse(working.reason(), "");
    }

    /** Where a step only passes on a value that was entered in place of a default, the source gave the rule alone. */
    public String citation() {
        String source = requireNonNullElse(working.citation(), "");
        return working.uses().stream()
                .filter(id -> !hasEquation()
                        && step.number() != null
                        && step.number().equals(steps.get(id).number()))
                .flatMap(id -> steps.replacedBy(id).stream())
                .findFirst()
                .map(replaced -> "Entered, in place of the default of " + replaced)
                .orElse(source);
    }

    /** The values that settled the reason, in a line; or empty. */
    public String basis() {
        return working.basis().stream()
                .map(steps::get)
                .map(used -> used.working().label() + ": " + new StepView(used, steps).value())
                .collect(joining("; "));
    }

    /** A step that this one uses, under the symbol that it has in this step's equation. */
    public record Use(RawString symbol, StepView step) {}

    /** The operands of the equation, then the basis of the reason. */
    public Stream<Use> uses() {
        Map<String, String> symbols = new LinkedHashMap<>();
        if (working.formula() != null) {
            List<String> names = Formula.parse(working.formula()).symbols();
            for (int slot = 0; slot < names.size(); slot++) {
                String symbol = Notation.HTML.symbol(names.get(slot));
                working.operands().get(slot).forEach(id -> symbols.putIfAbsent(id, symbol));
            }
        }
        return working.uses().stream()
                .map(id -> new Use(new RawString(symbols.getOrDefault(id, "")), new StepView(steps.get(id), steps)));
    }
}
