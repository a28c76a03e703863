package org.outfall.core.analysis;

import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.outfall.api.Figures;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.input.Wording;
import org.outfall.core.run.Factor;

/** A distribution that the user gives to a factor. */
record Assumed(Factor factor, ContinuousDistribution distribution, String words, String source) {
    static Assumed read(Asked row, Subject subject) {
        Factor factor = subject.factor(row);
        Shape shape = Shape.named(row.text("kind"))
                .orElseThrow(() -> row.refusal("kind", Wording.unknown("distribution", row.text("kind"), Shape.ids())));
        row.allow(Stream.concat(Stream.of("input", "kind", "source"), shape.keys().stream())
                .toList());
        try {
            return switch (shape) {
                case UNIFORM, TRIANGULAR -> between(row, factor, shape);
                case LOGNORMAL -> lognormal(row, factor);
                case NORMAL -> normal(row, factor);
            };
        } catch (IllegalArgumentException e) {
            throw row.refusal(
                    "kind",
                    "These numbers leave nothing to draw from. Bring the ends nearer to the mean, or further apart.");
        }
    }

    /** The value below which this share of the distribution lies. */
    double at(double share) {
        double value = distribution.inverseCumulativeProbability(share);
        return factor.range().wholeOnly() ? Math.rint(value) : value;
    }

    Analyses.Assumption described() {
        return new Analyses.Assumption(
                Subject.figureOf(factor),
                words + (factor.range().wholeOnly() ? ", rounded to whole numbers" : ""),
                source);
    }

    /** A factor's range, with an end that it excludes let in, since no draw falls on it. */
    private static Range ends(Factor factor) {
        return Range.between(factor.range().minimum(), factor.range().maximum());
    }

    private static Assumed between(Asked row, Factor factor, Shape shape) {
        double low = row.required("low", factor.unit(), ends(factor));
        double high = row.required("high", factor.unit(), ends(factor));
        double mode = shape == Shape.UNIFORM ? low : row.required("mode", factor.unit(), ends(factor));
        requireOrder(row, low, high);
        if (mode < low || mode > high) {
            throw row.refusal("mode", "Give a number from the lowest value to the highest.");
        }
        String span = shape.label() + ", from " + Figures.exact(low) + " to " + printed(factor, high);
        return shape == Shape.UNIFORM
                ? new Assumed(factor, uniform(factor, low, high), span, row.text("source"))
                : new Assumed(
                        factor,
                        TriangularDistribution.of(low, mode, high),
                        span + ", most likely " + Figures.exact(mode),
                        row.text("source"));
    }

    /** Rounding would give the two ends of a range of whole numbers half the weight of the rest. */
    private static ContinuousDistribution uniform(Factor factor, double low, double high) {
        return factor.range().wholeOnly()
                ? UniformContinuousDistribution.of(Math.ceil(low) - 0.5, Math.floor(high) + 0.5)
                : UniformContinuousDistribution.of(low, high);
    }

    private static Assumed lognormal(Asked row, Factor factor) {
        double median = row.required(
                "median",
                factor.unit(),
                Range.above(Math.max(0, factor.range().minimum()))
                        .upTo(factor.range().maximum()));
        double gsd = row.required("gsd", Unit.NONE, Range.above(1));
        row.throwIfRefused();
        return new Assumed(
                factor,
                LogNormalDistribution.of(StrictMath.log(median), StrictMath.log(gsd)),
                "Lognormal, with a median of " + printed(factor, median) + " and a geometric standard deviation of "
                        + Figures.exact(gsd),
                row.text("source"));
    }

    /** An end that is not given is the factor's own. */
    private static Assumed normal(Asked row, Factor factor) {
        double mean = row.required("mean", factor.unit(), Range.ANY);
        double sd = row.required("sd", factor.unit(), Range.above(0));
        double low = row.number("low", factor.unit(), ends(factor))
                .orElse(factor.range().minimum());
        double high = row.number("high", factor.unit(), ends(factor))
                .orElse(factor.range().maximum());
        if (factor.unit().symbol().matches("°?[CFK]") && !row.text("sd").matches("[\\d.,eE+-]*")) {
            row.refuse(
                    "sd",
                    "Give a bare number of " + factor.unit().printed()
                            + ": a spread of temperatures does not convert as a temperature does.");
        }
        requireOrder(row, low, high);
        return new Assumed(
                factor,
                TruncatedNormalDistribution.of(mean, sd, low, high),
                "Normal, with a mean of " + printed(factor, mean) + " and a standard deviation of " + Figures.exact(sd)
                        + (Double.isFinite(low) ? ", cut off below " + Figures.exact(low) : "")
                        + (Double.isFinite(high) ? ", cut off above " + Figures.exact(high) : ""),
                row.text("source"));
    }

    static void requireOrder(Asked asked, double low, double high) {
        asked.throwIfRefused();
        if (high <= low) {
            throw asked.refusal("high", "Give a number above the lowest value, which is " + Figures.exact(low) + ".");
        }
    }

    private static String printed(Factor factor, double number) {
        return Subject.figureOf(factor).withUnit(Figures.exact(number));
    }
}
