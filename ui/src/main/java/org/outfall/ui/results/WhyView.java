package org.outfall.ui.results;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Remark;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Steps;
import org.outfall.core.report.StepView;

/** One step with its equation filled in, the steps that it uses, and the trail that led to it. */
public final class WhyView {
    private static final int MOST_USES = 100;
    private static final int LONGEST_TRAIL = 50;

    private final Calculation calculation;
    private final List<StepView> trail;

    /** A step that can be opened, by sending its trail. */
    public record Link(String trail, RawString symbol, StepView step) {}

    private WhyView(Calculation calculation, List<StepView> trail) {
        this.calculation = calculation;
        this.trail = trail;
    }

    static Optional<WhyView> of(Calculation calculation, String ids) {
        Steps steps = new Steps(calculation);
        List<StepView> trail = Arrays.stream(ids.split(" ", -1))
                .flatMap(id -> steps.find(id).stream())
                .map(step -> new StepView(step, steps))
                .toList();
        return trail.isEmpty()
                ? Optional.empty()
                : Optional.of(new WhyView(
                        calculation, trail.subList(Math.max(0, trail.size() - LONGEST_TRAIL), trail.size())));
    }

    public StepView step() {
        return trail.get(trail.size() - 1);
    }

    public List<Link> before() {
        return IntStream.range(0, trail.size() - 1)
                .mapToObj(i -> new Link(ids(i + 1), trail.get(i).symbol(), trail.get(i)))
                .toList();
    }

    public List<Link> uses() {
        String here = ids(trail.size());
        return step().uses()
                .limit(MOST_USES)
                .map(use -> new Link(here + " " + use.step().id(), use.symbol(), use.step()))
                .toList();
    }

    /** How many steps it uses beyond those listed. */
    public long unlisted() {
        return Math.max(0, step().uses().count() - MOST_USES);
    }

    /** The step as an input, if it is one. */
    public Calculation.@Nullable Input input() {
        return calculation.inputs().stream()
                .filter(input -> input.id().equals(step().id()))
                .findFirst()
                .orElse(null);
    }

    /** The rulings and errata that the step cites. */
    public List<Remark> remarks() {
        List<String> cited = List.of(step().citation().split("; ", -1));
        return calculation.remarks().stream()
                .filter(remark -> cited.contains(remark.citation().text()))
                .toList();
    }

    private String ids(int count) {
        return trail.stream().limit(count).map(StepView::id).collect(joining(" "));
    }
}
