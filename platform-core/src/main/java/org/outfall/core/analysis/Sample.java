package org.outfall.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Branch;

/** The draws that have a number, and their statistics, each with the 95% interval of its sampling error. */
final class Sample {
    private static final double Z = 1.959963984540054;
    private static final int BINS = 30;
    private static final double WIDEST_LINEAR_RATIO = 50;

    private final double[] sorted;

    Sample(double[] results) {
        sorted = Arrays.stream(results).filter(Double::isFinite).sorted().toArray();
    }

    /** Interpolated between ranks, as a spreadsheet's PERCENTILE.INC does. */
    double quantile(double share) {
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        double above = sorted[Math.min(below + 1, sorted.length - 1)];
        return above == sorted[below] ? above : sorted[below] * (1 - (rank - below)) + above * (rank - below);
    }

    /** The count of draws below a true percentile is binomial, which gives the ranks that bracket it. */
    List<Analyses.Percentile> percentiles() {
        return IntStream.of(1, 5, 25, 50, 75, 95, 99)
                .filter(percent -> sorted.length > 0)
                .mapToObj(percent -> {
                    double share = percent / 100.0;
                    double expected = sorted.length * share;
                    double spread = Z * Math.sqrt(expected * (1 - share));
                    return new Analyses.Percentile(
                            percent,
                            new Analyses.Estimate(
                                    quantile(share),
                                    atRank(Math.floor(expected - spread)),
                                    atRank(Math.ceil(expected + spread) + 1)));
                })
                .toList();
    }

    private @Nullable Double atRank(double rank) {
        return rank < 1 || rank > sorted.length ? null : sorted[(int) rank - 1];
    }

    Optional<Analyses.Estimate> mean() {
        double mean = Arrays.stream(sorted).average().orElse(Double.NaN);
        double error = Z
                * Math.sqrt(
                        Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum()
                                / (sorted.length - 1)
                                / sorted.length);
        if (!Double.isFinite(mean)) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isFinite(error)
                        ? new Analyses.Estimate(mean, mean - error, mean + error)
                        : new Analyses.Estimate(mean, null, null));
    }

    /** With Wilson's score interval, which stays honest where no draw passes, or all do. */
    Optional<Analyses.Chance> chanceAbove(double threshold) {
        if (sorted.length == 0) {
            return Optional.empty();
        }
        double n = sorted.length;
        double share = (double) Arrays.stream(sorted)
                        .filter(x -> Branch.Test.ABOVE.holds(x, threshold))
                        .count()
                / n;
        double centre = (share + Z * Z / (2 * n)) / (1 + Z * Z / n);
        double half = Z * Math.sqrt(share * (1 - share) / n + Z * Z / (4 * n * n)) / (1 + Z * Z / n);
        return Optional.of(new Analyses.Chance(
                threshold,
                new Analyses.Estimate(share, share == 0 ? 0 : centre - half, share == 1 ? 1 : centre + half)));
    }

    /** Empty where the draws do not differ. */
    Optional<Analyses.Histogram> histogram() {
        if (sorted.length == 0 || !Branch.Test.ABOVE.holds(sorted[sorted.length - 1], sorted[0])) {
            return Optional.empty();
        }
        double low = sorted[0];
        double high = sorted[sorted.length - 1];
        // A long upper tail would crowd the draws into the first bins.
        boolean logarithmic = low > 0 && high > WIDEST_LINEAR_RATIO * low && quantile(0.5) < high / 10;
        DoubleUnaryOperator scale = logarithmic ? StrictMath::log : x -> x / 2;
        double start = scale.applyAsDouble(low);
        double width = scale.applyAsDouble(high) - start;
        int[] counts = new int[BINS];
        for (double x : sorted) {
            counts[Math.min(BINS - 1, (int) ((scale.applyAsDouble(x) - start) / width * BINS))]++;
        }
        return Optional.of(new Analyses.Histogram(
                low, high, logarithmic, Arrays.stream(counts).boxed().toList()));
    }
}
