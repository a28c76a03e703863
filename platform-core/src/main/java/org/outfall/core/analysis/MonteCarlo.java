package org.outfall.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;
import org.outfall.core.run.Model;

/**
 * Draws each factor independently from its distribution. Every draw has a seed of its own, taken in order from the
 * user's, so the figures do not depend on which thread does which draw.
 */
public final class MonteCarlo {
    public static final int USUAL_DRAWS = 10_000;
    public static final int USUAL_SEED = 1;
    private static final int FEWEST_DRAWS = 100;
    private static final double LARGEST_SEED = 1e15;

    private final Subject subject;
    private final Analyses.Figure result;
    private final List<Assumed> assumed;
    private final long[] seeds;
    private final double[] results;
    private final boolean[] failed;
    private final AtomicInteger next = new AtomicInteger();

    private MonteCarlo(Subject subject, Analyses.Figure result, List<Assumed> assumed, long seed, int draws) {
        this.subject = subject;
        this.result = result;
        this.assumed = assumed.stream()
                .sorted(Comparator.comparing(each -> each.factor().id()))
                .toList();
        seeds = new long[draws];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(seeds, draw -> random.nextLong());
        results = new double[draws];
        failed = new boolean[draws];
    }

    static Analyses.Uncertainty run(Subject subject, Asked asked, int threads) {
        Analyses.Figure result = subject.result(asked);
        int draws = asked.number("draws", Unit.NONE, Range.atLeast(FEWEST_DRAWS).whole())
                .map(Double::intValue)
                .orElse(USUAL_DRAWS);
        if (draws > Limits.DRAWS) {
            throw new InputRefusedException(
                    InputRefusedException.Kind.TOO_LARGE,
                    asked.refusal("draws", "This is past the limit of " + Figures.exact(Limits.DRAWS) + " draws.")
                            .problems());
        }
        long seed = asked.number(
                        "seed", Unit.NONE, Range.between(0, LARGEST_SEED).whole())
                .map(Double::longValue)
                .orElse((long) USUAL_SEED);
        Optional<Double> threshold = asked.number("threshold", Unit.of(result.unit()), Range.ANY);
        List<Assumed> assumed = distributions(subject, asked);
        MonteCarlo run = new MonteCarlo(subject, result, assumed, seed, draws);
        run.drawAll(threads);
        Sample sample = new Sample(run.results);
        Analyses.Lost notApplicable = run.lost(false);
        Analyses.Lost failed = run.lost(true);
        Optional<Analyses.Chance> chance = threshold.flatMap(sample::chanceAbove);
        return new Analyses.Uncertainty(
                result,
                summary(result, sample, chance, draws, notApplicable.count(), failed.count()),
                seed,
                draws,
                assumed.stream().map(Assumed::described).toList(),
                notApplicable,
                failed,
                sample.mean().orElse(null),
                sample.percentiles(),
                chance.orElse(null),
                sample.histogram().orElse(null));
    }

    private static List<Assumed> distributions(Subject subject, Asked asked) {
        List<Assumed> all = new ArrayList<>();
        for (Asked row : asked.rows("distributions", "Distribution")) {
            Assumed one = Assumed.read(row, subject);
            if (all.stream().anyMatch(earlier -> earlier.factor().overlaps(one.factor()))) {
                throw row.refusal("input", "“" + one.factor().label() + "” already has a distribution. Remove one.");
            }
            all.add(one);
        }
        if (all.isEmpty()) {
            asked.refuse("distributions", "Give a distribution to at least one input or default.");
        }
        asked.throwIfRefused();
        return all;
    }

    private Model model() {
        return subject.model(assumed.stream().map(Assumed::factor).toList(), result);
    }

    private void drawAll(int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(this::drawSome, pool))
                            .limit(threads)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private void drawSome() {
        Model model = model();
        // Only a tape of the case as it stands can scale a column.
        subject.inTime(() -> model.at(
                assumed.stream().mapToDouble(each -> each.factor().value()).toArray()));
        int block = subject.runsAtOnce();
        for (int first = next.getAndAdd(block); first < results.length; first = next.getAndAdd(block)) {
            IntStream draws = IntStream.range(first, Math.min(first + block, results.length));
            subject.inTime(Executors.callable(() -> draws.forEach(draw -> {
                Model.Answer answer = model.at(valuesOf(draw));
                results[draw] = answer.number();
                failed[draw] = answer.failed();
            })));
        }
    }

    private double[] valuesOf(int draw) {
        SplittableRandom random = new SplittableRandom(seeds[draw]);
        double[] values = new double[assumed.size()];
        // The middle of one of 2^52 equal steps, so never 0 or 1.
        Arrays.setAll(values, i -> assumed.get(i).at(((double) (random.nextLong() >>> 12) + 0.5) * 0x1p-52));
        return values;
    }

    private Analyses.Lost lost(boolean byFailure) {
        int[] draws = IntStream.range(0, results.length)
                .filter(draw -> Double.isNaN(results[draw]) && failed[draw] == byFailure)
                .toArray();
        return new Analyses.Lost(
                draws.length,
                draws.length == 0
                        ? null
                        : subject.inTime(() -> model().at(valuesOf(draws[0]))).reason());
    }

    private static String summary(
            Analyses.Figure result,
            Sample sample,
            Optional<Analyses.Chance> chance,
            int draws,
            int notApplicable,
            int failed) {
        String lost = "Of " + Figures.exact(draws) + " draws, " + Figures.exact(notApplicable)
                + " were not applicable and " + Figures.exact(failed) + " failed";
        if (notApplicable + failed == draws) {
            return "No draw gave a number for “" + result.label() + "”. " + lost + ".";
        }
        String median = result.rounded(sample.quantile(0.5));
        return "With the assumed distributions, “" + result.label() + "” "
                + (sample.histogram().isEmpty()
                        ? "does not vary: it is " + median + " in every draw that has a number."
                        : "has a median of " + median + ", and nine in ten draws lie between "
                                + Figures.rounded(sample.quantile(0.05)) + " and "
                                + result.rounded(sample.quantile(0.95)) + ".")
                + chance.map(known -> " It is above " + result.withUnit(Figures.exact(known.threshold())) + " in "
                                + Figures.rounded(100 * known.above().value()) + "% of them.")
                        .orElse("")
                + (notApplicable + failed == 0 ? "" : " " + lost + "; these figures leave them out.");
    }
}
