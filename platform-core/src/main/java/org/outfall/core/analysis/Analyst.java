package org.outfall.core.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.core.run.MethodFailedException;

/** Runs the analyses that a document asks for. */
public final class Analyst {
    /** The key that is "false" to keep the analyses out of the report. */
    public static final String APPENDIX = "appendix";

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    private final InputDocument document;
    private final Subject subject;
    private final List<Problem> problems = new ArrayList<>();
    private InputRefusedException.Kind refusal = InputRefusedException.Kind.INVALID;

    private Analyst(Case prepared, Calculation calculation) {
        document = prepared.document();
        subject = new Subject(prepared, calculation);
    }

    /**
     * Calculates a case, with its analyses.
     *
     * @throws InputRefusedException also for a fault in what is asked of an analysis
     */
    public static Calculation calculate(Case prepared) {
        return calculate(prepared, THREADS);
    }

    static Calculation calculate(Case prepared, int threads) {
        Calculation calculation = prepared.calculate();
        if (prepared.document().analyses().isEmpty()) {
            return calculation;
        }
        Analyst analyst = new Analyst(prepared, calculation);
        Calculation analysed = analyst.addTo(calculation, threads);
        if (!analyst.problems.isEmpty()) {
            throw new InputRefusedException(analyst.refusal, analyst.problems);
        }
        return analysed;
    }

    /** As {@link #calculate}, but a fault in one analysis comes as a problem, beside the calculation and the others. */
    public static Attempt attempt(Case prepared) {
        return analysed(prepared, prepared.calculate());
    }

    private static Attempt analysed(Case prepared, Calculation calculation) {
        if (prepared.document().analyses().isEmpty()) {
            return Attempt.of(prepared, calculation);
        }
        Analyst analyst = new Analyst(prepared, calculation);
        return new Attempt(prepared, analyst.addTo(calculation, THREADS), analyst.problems);
    }

    /** Adds the analyses if they are missing. One that no longer fits the inputs says so, and stops nothing. */
    public static Attempt complete(Attempt attempt) {
        Calculation calculation = attempt.calculation();
        Case prepared = attempt.prepared();
        return calculation == null || calculation.analyses() != null
                ? attempt
                : Attempt.of(
                        prepared, requireNonNull(analysed(prepared, calculation).calculation()));
    }

    /** The results to offer: the leading figures, then each other step that was worked out. */
    public static List<Step> results(Calculation calculation) {
        Steps steps = new Steps(calculation);
        return Stream.concat(
                        calculation.headlines().stream().map(headline -> steps.get(headline.step())),
                        calculation.results().stream()
                                .filter(step -> Set.of(Origin.COMPUTED, Origin.DECIDED)
                                        .contains(step.working().origin())))
                .filter(step -> step.number() != null)
                .distinct()
                .toList();
    }

    private Calculation addTo(Calculation calculation, int threads) {
        checkKeys();
        Analyses.Sensitivity sensitivity = run(Kind.SENSITIVITY, asked -> Tornado.run(subject, asked));
        Analyses.Uncertainty uncertainty = run(Kind.UNCERTAINTY, asked -> MonteCarlo.run(subject, asked, threads));
        Analyses.Solution solution = run(Kind.SOLVE, asked -> Solver.run(subject, asked));
        return sensitivity == null && uncertainty == null && solution == null && problems.isEmpty()
                ? calculation
                : calculation.with(new Analyses(
                        sensitivity,
                        uncertainty,
                        solution,
                        problems.stream()
                                .map(problem -> problem.place() + ": " + problem.message())
                                .toList(),
                        !Entry.textOf(document.analyses().get(APPENDIX)).equals("false")));
    }

    private void checkKeys() {
        List<String> known = Stream.concat(Arrays.stream(Kind.values()).map(Kind::id), Stream.of(APPENDIX))
                .toList();
        document.analyses().forEach((key, entry) -> {
            String name = key.split("\\.", 2)[0];
            if (!known.contains(name) || (name.equals(APPENDIX) && !key.equals(name))) {
                problems.add(Problem.at("analyses." + key, Wording.unknown("key", key, known)));
            } else if (key.equals(name)
                    && (entry instanceof Entry.Rows
                            || !Set.of("true", "false", "").contains(Entry.textOf(entry)))) {
                problems.add(Problem.at(
                        "analyses." + key,
                        key.equals(APPENDIX) ? "Give true or false." : "Give an object here, in braces."));
            }
        });
    }

    private <T> @Nullable T run(Kind kind, Function<Asked, T> analysis) {
        try {
            return Asked.in(document, kind).map(analysis).orElse(null);
        } catch (InputRefusedException e) {
            problems.addAll(e.problems());
            if (e.kind() == InputRefusedException.Kind.TOO_LARGE) {
                refusal = e.kind();
            }
        } catch (MethodFailedException e) {
            problems.add(new Problem(kind.id(), kind.label(), String.valueOf(e.getMessage())));
        }
        return null;
    }
}
