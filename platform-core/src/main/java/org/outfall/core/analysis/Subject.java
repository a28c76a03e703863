package org.outfall.core.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.defaults.Span;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.Watchdog;
import org.outfall.core.run.Case;
import org.outfall.core.run.Factor;
import org.outfall.core.run.Factors;
import org.outfall.core.run.MethodFailedException;
import org.outfall.core.run.Model;

/** The calculation that is analysed, and the way to its results and factors. */
final class Subject {
    private static final long MOST_SECONDS = Long.getLong("outfall.analysisTimeLimit", 120);

    private final Case prepared;
    private final Calculation calculation;
    private final Steps steps;
    private final Factors factors;
    private final long started = System.nanoTime();

    Subject(Case prepared, Calculation calculation) {
        this.prepared = prepared;
        this.calculation = calculation;
        this.steps = new Steps(calculation);
        this.factors = new Factors(prepared, calculation);
    }

    List<Factor> factors() {
        return factors.all();
    }

    Model model(List<Factor> varied, Analyses.Figure result) {
        return new Model(prepared, varied, result.id());
    }

    /** The result that is asked for, or else the first of the leading figures. */
    Analyses.Figure result(Asked asked) {
        String id = asked.text("result");
        List<Step> offered = Analyst.results(calculation);
        Step step = (id.isEmpty()
                        ? calculation.headlines().stream()
                                .map(first -> steps.get(first.step()))
                                .findFirst()
                                .or(() -> offered.stream().findFirst())
                        : steps.find(id))
                .orElseThrow(() -> asked.refusal(
                        "result",
                        MovedRows.isGone(id)
                                ? MovedRows.GONE
                                : Wording.unknown(
                                        "result",
                                        id,
                                        offered.stream().map(Step::id).toList())));
        if (step.number() == null) {
            throw asked.refusal(
                    "result",
                    "“" + step.working().title() + "” has no number in this case. Choose a result that has one.");
        }
        return new Analyses.Figure(
                step.id(), step.working().title(), step.working().unit(), step.number());
    }

    Factor factor(Asked asked) {
        String id = asked.text("input");
        return factors.find(id).orElseThrow(() -> asked.refusal("input", whyNoFactor(id)));
    }

    private String whyNoFactor(String id) {
        if (id.isEmpty()) {
            return "This is needed. Choose an input or a default.";
        }
        if (MovedRows.isGone(id)) {
            return MovedRows.GONE;
        }
        return steps.find(id)
                .filter(step -> step.number() != null
                        && Set.of(Origin.COMPUTED, Origin.DECIDED)
                                .contains(step.working().origin()))
                .map(step -> "“" + step.working().title() + "” is worked out from other values. Choose one of those"
                        + (prepared.method().parameter(id).isPresent() ? ", or first enter a value for it." : "."))
                .orElseGet(() -> Wording.unknown(
                        "number among this case’s inputs and defaults called",
                        id,
                        factors().stream().map(Factor::id).toList()));
    }

    /** What the publication gives for this factor, with the choices of this case. */
    Optional<Span> publishedRange(Factor factor) {
        return prepared.defaults().ranges().stream()
                .filter(span -> factor.isNamed(span.id()))
                .filter(span -> span.when().entrySet().stream()
                        .allMatch(choice ->
                                steps.find(choice.getKey()).map(Step::option).equals(Optional.of(choice.getValue()))))
                .findFirst();
    }

    static Analyses.Figure figureOf(Factor factor) {
        return new Analyses.Figure(factor.id(), factor.label(), factor.unit().symbol(), factor.value());
    }

    /** How many runs are done between two looks at the clock. */
    int runsAtOnce() {
        return Math.max(1, 500 / (1 + prepared.rowCount() / 20));
    }

    /** Does at most {@link #runsAtOnce} runs under the plug-in's time limit, unless the analyses have used up theirs. */
    <T> T inTime(Callable<T> work) {
        if (System.nanoTime() - started > TimeUnit.SECONDS.toNanos(MOST_SECONDS)) {
            throw InputRefusedException.at(
                    "analyses",
                    "Analyses",
                    "These take longer than the limit of " + MOST_SECONDS
                            + " seconds. Ask for fewer draws, or analyse a smaller table.");
        }
        try {
            return Watchdog.run(prepared.rowCount(), work);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof MethodFailedException failure
                    ? failure
                    : new MethodFailedException(prepared.method(), requireNonNull(e.getCause()));
        }
    }
}
