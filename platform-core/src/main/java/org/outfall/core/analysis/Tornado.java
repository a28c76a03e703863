package org.outfall.core.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Branch;
import org.outfall.core.defaults.Span;
import org.outfall.core.run.Factor;
import org.outfall.core.run.Model;

/** Moves each factor alone to both ends of its range. */
public final class Tornado {
    public static final int USUAL_PERCENT = 20;

    private Tornado() {}

    static Analyses.Sensitivity run(Subject subject, Asked asked) {
        Analyses.Figure result = subject.result(asked);
        double percent =
                asked.number("percent", Unit.of("%"), Range.above(0).upTo(100)).orElse((double) USUAL_PERCENT);
        asked.throwIfRefused();
        List<Analyses.Swing> swings = new ArrayList<>();
        List<String> withoutEffect = new ArrayList<>();
        List<String> atZero = new ArrayList<>();
        List<String> bound = new ArrayList<>();
        List<Factor> factors = subject.factors();
        Model model = subject.model(factors, result);
        double[] values = factors.stream().mapToDouble(Factor::value).toArray();
        subject.inTime(() -> model.at(values));
        for (int i = 0; i < values.length; i++) {
            Factor factor = factors.get(i);
            Optional<Span> published = subject.publishedRange(factor);
            if (published.isEmpty() && factor.value() == 0) {
                atZero.add(factor.label());
                continue;
            }
            double move = Math.abs(factor.value()) * percent / 100;
            double low = within(factor, published.map(Span::low).orElse(factor.value() - move), Math::floor);
            double high = within(factor, published.map(Span::high).orElse(factor.value() + move), Math::ceil);
            Model.Answer atLow = answer(subject, model, values, i, low);
            Model.Answer atHigh = answer(subject, model, values, i, high);
            Analyses.Swing swing = new Analyses.Swing(
                    Subject.figureOf(factor),
                    published.map(Span::citation).orElse(null),
                    end(low, atLow),
                    end(high, atHigh));
            if (atLow.failed() && atHigh.failed()) {
                bound.add(factor.label());
            } else if (width(swing, result) > Branch.NOISE * Math.abs(result.value()) || isTelling(atLow, atHigh)) {
                swings.add(swing);
            } else {
                withoutEffect.add(factor.label());
            }
        }
        // Factors that enter a product alike differ by noise alone, which must not order them.
        swings.sort(Comparator.comparing((Analyses.Swing swing) ->
                        new BigDecimal(Math.min(width(swing, result), Double.MAX_VALUE), new MathContext(9)))
                .reversed());
        return new Analyses.Sensitivity(result, summary(result, swings), percent, swings, withoutEffect, atZero, bound);
    }

    /** The nearest that the factor accepts. A whole number is rounded away from the assessment's, so that it moves. */
    private static double within(Factor factor, double end, DoubleUnaryOperator outwards) {
        Range range = factor.range();
        double tidy = Double.isFinite(end) ? new BigDecimal(end, new MathContext(14)).doubleValue() : factor.value();
        double near = Math.max(
                range.minimum(), Math.min(range.maximum(), range.wholeOnly() ? outwards.applyAsDouble(tidy) : tidy));
        return range.wholeOnly() && !range.contains(near) ? factor.value() : near;
    }

    /** Without moving the result, a factor matters if it takes the case out of the method. */
    private static boolean isTelling(Model.Answer low, Model.Answer high) {
        return Stream.of(low, high).anyMatch(end -> !end.hasNumber() && !end.failed());
    }

    private static Model.Answer answer(Subject subject, Model model, double[] values, int factor, double value) {
        double[] moved = values.clone();
        moved[factor] = value;
        return subject.inTime(() -> {
            Model.Answer quick = model.at(moved);
            return quick.hasNumber() ? quick : model.afresh(moved);
        });
    }

    private static Analyses.End end(double value, Model.Answer answer) {
        return answer.hasNumber()
                ? new Analyses.End(value, answer.number(), null)
                : new Analyses.End(value, null, answer.reason());
    }

    private static DoubleSummaryStatistics reach(Analyses.Swing swing, Analyses.Figure result) {
        return Stream.of(swing.low().result(), swing.high().result(), result.value())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    private static double width(Analyses.Swing swing, Analyses.Figure result) {
        DoubleSummaryStatistics reach = reach(swing, result);
        return reach.getMax() - reach.getMin();
    }

    private static String summary(Analyses.Figure result, List<Analyses.Swing> swings) {
        String start = "“" + result.label() + "” is " + result.rounded(result.value()) + ". ";
        if (swings.isEmpty() || width(swings.get(0), result) == 0) {
            return start + "No input or default moves it within its range.";
        }
        Analyses.Swing widest = swings.get(0);
        DoubleSummaryStatistics reach = reach(widest, result);
        long alike = swings.stream()
                .skip(1)
                .filter(swing -> width(swing, result) > width(widest, result) * (1 - 1e-8))
                .count();
        return start + "It moves most with “" + widest.input().label() + "”, which takes it between "
                + Figures.rounded(reach.getMin()) + " and " + result.rounded(reach.getMax()) + "."
                + (alike == 0
                        ? ""
                        : alike == 1 ? " One other moves it as far." : " " + alike + " others move it as far.");
    }
}
