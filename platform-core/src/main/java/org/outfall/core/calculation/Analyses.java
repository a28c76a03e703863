package org.outfall.core.calculation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;

/**
 * What was found by changing a calculation's inputs. It is no part of the method's result.
 *
 * @param notRun why an analysis that was asked for no longer fits the inputs
 * @param appendix true if the report shows them
 */
public record Analyses(
        @Nullable Sensitivity sensitivity,
        @Nullable Uncertainty uncertainty,
        @Nullable Solution solve,
        List<String> notRun,
        boolean appendix) {
    /** A result or an input, as it is in the assessment. */
    public record Figure(String id, String label, String unit, double value) {
        /** A figure of this quantity, followed by its unit. */
        public String withUnit(String figure) {
            return Step.withUnit(figure, unit);
        }

        public String rounded(double number) {
            return withUnit(Figures.rounded(number));
        }

        public String precise(double number) {
            return withUnit(Figures.precise(number));
        }
    }

    /**
     * Each input and default, moved alone.
     *
     * @param swings the widest first
     * @param withoutEffect the labels of those that leave the result as it is
     * @param atZero the labels of those that a percentage cannot move
     * @param bound the labels of those that the method refuses at both ends, such as shares of one whole
     */
    public record Sensitivity(
            Figure result,
            String summary,
            double percent,
            List<Swing> swings,
            List<String> withoutEffect,
            List<String> atZero,
            List<String> bound) {}

    /**
     * One input at both ends of its range.
     *
     * @param citation that of a published range; null for the stated percentage
     */
    public record Swing(Figure input, @Nullable String citation, End low, End high) {}

    /** An input's value, and the result there or else why there is none. */
    public record End(
            double input, @Nullable Double result, @Nullable String reason) {}

    /** Draws from the user's distributions. Its statistics are those of the draws that have a number. */
    public record Uncertainty(
            Figure result,
            String summary,
            long seed,
            int draws,
            List<Assumption> distributions,
            Lost notApplicable,
            Lost failed,
            @Nullable Estimate mean,
            List<Percentile> percentiles,
            @Nullable Chance chance,
            @Nullable Histogram histogram) {}

    /** A distribution in words, and the source that the user gave for it, or an empty one. */
    public record Assumption(Figure input, String distribution, String source) {}

    /** Draws without a number, and the reason of the first. */
    public record Lost(int count, @Nullable String firstReason) {}

    /** A statistic with the 95% interval of its sampling error. An end is null where there are too few draws for it. */
    public record Estimate(
            double value, @Nullable Double low, @Nullable Double high) {}

    public record Percentile(int percent, Estimate estimate) {}

    /** The share of draws above a threshold. */
    public record Chance(double threshold, Estimate above) {}

    /** Bins of equal width, on a linear or a logarithmic scale. */
    public record Histogram(double low, double high, boolean logarithmic, List<Integer> counts) {}

    /**
     * The search for the input that gives a target.
     *
     * @param value the input at which the result meets or jumps past the target; null if there is none
     * @param before at a jump, the last value on the assessment's side of it
     * @param after at a jump, the first value beyond it
     * @param crossings how many places were found in the range; the nearest is given
     */
    public record Solution(
            Figure result,
            String summary,
            Figure input,
            double target,
            double low,
            double high,
            Outcome outcome,
            @Nullable Double value,
            @Nullable End before,
            @Nullable End after,
            int crossings) {}

    public enum Outcome {
        @JsonProperty("found")
        FOUND,
        @JsonProperty("jump")
        JUMP,
        @JsonProperty("none")
        NONE
    }
}
