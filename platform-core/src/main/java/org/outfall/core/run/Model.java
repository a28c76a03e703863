package org.outfall.core.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Step;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;

/** One result of a case, as a function of some of its factors. It serves one thread. */
public final class Model {
    private static final int MOST_TAPES = 24;

    private final Case base;
    private final List<Factor> factors;
    private final String result;
    private final List<Recorded> recorded = new ArrayList<>();
    private int recordings;

    /**
     * The result for one set of values.
     *
     * @param number NaN where there is none
     * @param failed true where there is none because the values are refused or cannot be computed with; false where
     *     the method says that the result does not apply
     * @param reason why there is none; or empty
     */
    public record Answer(double number, boolean failed, String reason) {
        public boolean hasNumber() {
            return !Double.isNaN(number);
        }

        private static Answer of(double number) {
            return new Answer(number, false, "");
        }

        private static Answer failure(String reason) {
            return new Answer(Double.NaN, true, reason);
        }
    }

    private record Recorded(Tape tape, Supplier<Answer> answer) {}

    public Model(Case base, List<Factor> factors, String result) {
        this.base = base;
        this.factors = List.copyOf(factors);
        this.result = result;
    }

    /** Answers from the tape of an earlier run that went the same way, if there is one. Its reason is then that run's. */
    public Answer at(double... values) {
        for (int i = 0; i < values.length; i++) {
            if (!factors.get(i).range().contains(values[i])) {
                return Answer.failure("“" + factors.get(i).label() + "” cannot be "
                        + (Double.isFinite(values[i]) ? Figures.precise(values[i]) : "infinite") + ".");
            }
        }
        for (Recorded earlier : recorded) {
            if (earlier.tape.play(values)) {
                return earlier.answer.get();
            }
        }
        return run(values, recordings++ < MOST_TAPES ? Optional.of(new Tape(factors, values)) : Optional.empty());
    }

    /** Answers by running the method itself. */
    public Answer afresh(double... values) {
        return new Model(base, factors, result).at(values);
    }

    private Answer run(double[] values, Optional<Tape> tape) {
        Run run;
        try {
            run = base.vary(new Variation(factors, values), tape.map(listener -> listener));
        } catch (InputRefusedException e) {
            recordings--;
            Problem first = e.problems().get(0);
            return Answer.failure(first.place() + ": " + first.message());
        } catch (MethodFailedException e) {
            if (e.getCause() instanceof TimeoutException
                    || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            return Answer.failure(String.valueOf(e.getMessage()));
        }
        Optional<Step> step = run.find(result).filter(found -> found.number() != null);
        Answer answer =
                step.map(found -> Answer.of(requireNonNull(found.number()))).orElseGet(() -> lack(run));
        if (tape.filter(Tape::isPlayable).isPresent()) {
            Optional<double[]> number = step.map(tape.get()::numberOf);
            recorded.add(new Recorded(tape.get(), () -> number.isPresent() ? Answer.of(number.get()[0]) : answer));
        }
        return answer;
    }

    private static Answer lack(Run run) {
        List<Finding> findings = run.findings().list();
        return findings.stream()
                .filter(finding -> finding.message().endsWith(Finding.NOT_FINITE))
                .findFirst()
                .map(finding -> Answer.failure(finding.describe()))
                .orElseGet(() -> new Answer(
                        Double.NaN,
                        false,
                        findings.stream()
                                .filter(finding -> finding.level() == Finding.Level.NOT_APPLICABLE)
                                .map(Finding::describe)
                                .findFirst()
                                .orElse("The method does not reach this result.")));
    }
}
