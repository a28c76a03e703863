package org.outfall.core.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Branch;
import org.outfall.core.run.Factor;
import org.outfall.core.run.Model;

/**
 * Finds where a result meets a target. It tries a grid of values, since a result need not rise or fall steadily, and
 * then halves the nearest step over which the result passes the target, down to neighbouring numbers.
 */
final class Solver {
    private static final int GRID = 400;
    private static final double USUAL_REACH = 1e6;
    private static final double TOLERANCE = 1e-9;

    private final Subject subject;
    private final Factor factor;
    private final Analyses.Figure input;
    private final Analyses.Figure result;
    private final double target;
    private final Model model;

    /** An input and its result, which is NaN where there is none. */
    private record Point(double x, double y) {
        boolean hasResult() {
            return !Double.isNaN(y);
        }

        Analyses.End end() {
            return new Analyses.End(x, y, null);
        }
    }

    /** Two points, the one on the side of the assessment's own value first. */
    private record Bracket(Point near, Point far) {}

    private Solver(Subject subject, Factor factor, Analyses.Figure result, double target) {
        this.subject = subject;
        this.factor = factor;
        this.input = Subject.figureOf(factor);
        this.result = result;
        this.target = target;
        this.model = subject.model(List.of(factor), result);
    }

    static Analyses.Solution run(Subject subject, Asked asked) {
        Analyses.Figure result = subject.result(asked);
        double target = asked.required("target", Unit.of(result.unit()), Range.ANY);
        Factor factor = subject.factor(asked);
        Range range = factor.range();
        Range ends = Range.between(range.minimum(), range.maximum());
        double size = factor.value() == 0 ? 1 : Math.abs(factor.value());
        double reach = Math.min(size * USUAL_REACH, Double.MAX_VALUE / 4);
        double low = asked.number("low", factor.unit(), ends).orElse(Math.max(range.minimum(), -reach));
        double high = asked.number("high", factor.unit(), ends).orElse(Math.min(range.maximum(), reach));
        Assumed.requireOrder(asked, low, high);
        return new Solver(subject, factor, result, target).solve(low, high, size);
    }

    private Analyses.Solution solve(double low, double high, double size) {
        at(factor.value());
        List<Point> points = withEdges(grid(low, high, size).mapToObj(this::at).toList());
        List<Bracket> crossings = crossings(points);
        String range = " from " + Figures.precise(low) + " to " + input.precise(high);
        if (crossings.isEmpty()) {
            return new Analyses.Solution(
                    result, none(points, range), input, target, low, high, Analyses.Outcome.NONE, null, null, null, 0);
        }
        Comparator<Bracket> nearest = Comparator.comparingDouble(bracket -> Math.abs(bracket.near.x - factor.value()));
        Bracket found = Stream.of(true, false)
                .flatMap(above ->
                        crossings.stream()
                                .filter(bracket -> (bracket.far.x > factor.value()) == above)
                                .min(nearest)
                                .stream())
                .map(bracket -> narrowed(bracket, point -> side(point) == side(bracket.near)))
                .min(nearest)
                .orElseThrow();
        boolean jumps = isJump(found);
        double value = jumps || side(found.near) != 0 ? tidy(found) : found.near.x;
        String others = crossings.size() == 1
                ? ""
                : " The result meets or passes the target in at least " + crossings.size() + " places" + range
                        + "; this is the nearest to the assessment’s " + input.precise(factor.value()) + ".";
        return new Analyses.Solution(
                result,
                (jumps
                                ? jump(found, value)
                                : "“" + result.label() + "” is " + result.precise(target) + " when “" + input.label()
                                        + "” is " + input.precise(value) + ".")
                        + others,
                input,
                target,
                low,
                high,
                jumps ? Analyses.Outcome.JUMP : Analyses.Outcome.FOUND,
                value,
                jumps ? found.near.end() : null,
                jumps && found.far.hasResult() ? found.far.end() : null,
                crossings.size());
    }

    /** Even steps, and steps of even ratio on both sides of 0, and the assessment's own value. */
    private DoubleStream grid(double low, double high, double size) {
        DoubleStream even = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> i == GRID ? high : low + (high / GRID - low / GRID) * i);
        double least = StrictMath.log(Math.min(size, high - low) / USUAL_REACH);
        double most = StrictMath.log(Math.max(Math.abs(low), Math.abs(high)));
        DoubleStream byRatio = IntStream.range(0, 2 * GRID)
                .mapToDouble(i -> StrictMath.exp(least + (most - least) * i / (2 * GRID)))
                .flatMap(x -> DoubleStream.of(-x, x));
        return Stream.of(even, byRatio, DoubleStream.of(factor.value()))
                .flatMapToDouble(part -> part)
                .map(this::allowed)
                .filter(x -> x >= low && x <= high && factor.range().contains(x))
                .sorted()
                .distinct();
    }

    private double allowed(double x) {
        return (factor.range().wholeOnly() ? Math.rint(x) : x) + 0.0;
    }

    private Point at(double x) {
        return new Point(x, subject.inTime(() -> model.at(x)).number());
    }

    /** Adds the last point with a result before each stretch that has none. */
    private List<Point> withEdges(List<Point> points) {
        List<Point> all = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (i > 0 && points.get(i - 1).hasResult() != point.hasResult()) {
                Point before = points.get(i - 1);
                all.add(narrowed(
                                before.hasResult() ? new Bracket(before, point) : new Bracket(point, before),
                                Point::hasResult)
                        .near);
            }
            all.add(point);
        }
        return all.stream().distinct().toList();
    }

    /** -1 below the target, 1 above it, 0 on it, and 2 where there is no result. */
    private int side(Point point) {
        return !point.hasResult()
                ? 2
                : Branch.Test.ABOVE.holds(point.y, target) ? 1 : Branch.Test.BELOW.holds(point.y, target) ? -1 : 0;
    }

    /** Each step that passes the target, and each stretch that lies on it, by its end nearest the assessment's value. */
    private List<Bracket> crossings(List<Point> points) {
        List<Bracket> crossings = new ArrayList<>();
        int i = 0;
        while (i < points.size()) {
            int last = i;
            if (side(points.get(i)) == 0) {
                while (last + 1 < points.size() && side(points.get(last + 1)) == 0) {
                    last++;
                }
                crossings.add(approach(points, i, last));
            } else if (i > 0 && side(points.get(i - 1)) * side(points.get(i)) == -1) {
                crossings.add(
                        points.get(i).x > factor.value()
                                ? new Bracket(points.get(i - 1), points.get(i))
                                : new Bracket(points.get(i), points.get(i - 1)));
            }
            i = last + 1;
        }
        return crossings;
    }

    private Bracket approach(List<Point> points, int first, int last) {
        boolean above = points.get(first).x > factor.value();
        if (!above && points.get(last).x >= factor.value()) {
            return new Bracket(at(factor.value()), at(factor.value()));
        }
        Point on = points.get(above ? first : last);
        int outside = above ? first - 1 : last + 1;
        return outside >= 0 && outside < points.size() && points.get(outside).hasResult()
                ? new Bracket(points.get(outside), on)
                : new Bracket(on, on);
    }

    private Bracket narrowed(Bracket bracket, Predicate<Point> isNear) {
        Point near = bracket.near;
        Point far = bracket.far;
        for (double x = allowed(near.x / 2 + far.x / 2);
                x != near.x && x != far.x;
                x = allowed(near.x / 2 + far.x / 2)) {
            Point middle = at(x);
            if (isNear.test(middle)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return new Bracket(near, far);
    }

    private boolean isJump(Bracket found) {
        if (factor.range().wholeOnly()) {
            return side(found.far) != 0;
        }
        return !(Math.abs(found.far.y - found.near.y)
                <= TOLERANCE * Math.max(Math.abs(target), target == 0 ? Math.abs(result.value()) : 0));
    }

    /** The far end, without the digits that only come from the noise allowed in comparisons. */
    private double tidy(Bracket found) {
        return new BigDecimal(found.far.x, new MathContext(factor.range().wholeOnly() ? 17 : 11)).doubleValue();
    }

    private String jump(Bracket found, double value) {
        String where = factor.range().wholeOnly()
                ? "Between " + Figures.exact(found.near.x) + " and " + input.precise(value) + " of “" + input.label()
                        + "”, which is a whole number, "
                : "As “" + input.label() + "” " + (found.far.x > found.near.x ? "rises" : "falls") + " past "
                        + input.precise(value) + ", ";
        return "The answer is at a jump. " + where + "“" + result.label() + "” goes from "
                + result.precise(found.near.y) + " to "
                + (found.far.hasResult() ? result.precise(found.far.y) : "no number")
                + (side(found.far) == 0
                        ? ", which is the target."
                        : ", without being the target of " + result.precise(target) + ".")
                + (factor.range().wholeOnly() ? "" : " The method rounds a number there, or takes another branch.");
    }

    private String none(List<Point> points, String range) {
        DoubleSummaryStatistics reach =
                points.stream().filter(Point::hasResult).mapToDouble(Point::y).summaryStatistics();
        String start = "No value of “" + input.label() + "”" + range + " was found that makes “" + result.label() + "” "
                + result.precise(target) + ". ";
        if (reach.getCount() == 0) {
            return start + "The method gives no number anywhere in that range.";
        }
        return start
                + (reach.getMin() == reach.getMax()
                        ? "At all " + Figures.exact((double) reach.getCount()) + " values tried it is "
                                + result.rounded(reach.getMin()) + "."
                        : "At the " + Figures.exact((double) reach.getCount()) + " values tried it lies between "
                                + Figures.rounded(reach.getMin()) + " and " + result.rounded(reach.getMax()) + ".")
                + (reach.getCount() < points.size() ? " In part of the range the method gives no number." : "");
    }
}
