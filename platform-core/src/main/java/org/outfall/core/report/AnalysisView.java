package org.outfall.core.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.chart.ChartView;
import org.outfall.core.input.Wording;

/**
 * One analysis in words, a chart and tables, for the page, the report and the terminal alike.
 *
 * @param id its key in a document
 */
public record AnalysisView(
        String id, String title, String summary, @Nullable ChartView chart, List<Listing> tables, List<String> notes) {
    private static final String TEMPLATE = Templates.resource("analysis.html");
    private static final int MOST_NAMED = 12;

    /** A table whose columns of figures have these positions. */
    public record Listing(List<String> headings, Set<Integer> numeric, List<List<String>> rows) {
        public boolean isNumeric(int column) {
            return numeric.contains(column);
        }
    }

    public static List<AnalysisView> of(Calculation calculation) {
        Analyses analyses = calculation.analyses();
        return analyses == null
                ? List.of()
                : Stream.of(
                                Optional.ofNullable(analyses.sensitivity()).map(AnalysisView::sensitivity),
                                Optional.ofNullable(analyses.uncertainty()).map(AnalysisView::uncertainty),
                                Optional.ofNullable(analyses.solve()).map(AnalysisView::solution))
                        .flatMap(Optional::stream)
                        .toList();
    }

    public RawString html() {
        return new RawString(Templates.render(TEMPLATE, this));
    }

    private static AnalysisView sensitivity(Analyses.Sensitivity found) {
        String stated = "±" + Figures.exact(found.percent()) + "%";
        List<String> notes = new ArrayList<>();
        notes.add(
                "Each input or default is moved alone. Where the publication gives no range, it is moved by an assumed "
                        + stated
                        + ", as far as the method accepts; a whole number moves to the next whole number."
                        + (found.swings().stream().anyMatch(swing -> swing.citation() != null)
                                ? " A star in the chart marks a published range."
                                : ""));
        List<List<String>> rows = new ArrayList<>();
        for (Analyses.Swing swing : found.swings()) {
            Analyses.Figure input = swing.input();
            rows.add(List.of(
                    Wording.withUnit(input.label(), Unit.of(input.unit())),
                    Figures.precise(input.value()),
                    Figures.precise(swing.low().input()),
                    Figures.precise(swing.high().input()),
                    printed(swing.low().result()),
                    printed(swing.high().result()),
                    requireNonNullElse(swing.citation(), "Assumed " + stated)));
            Stream.of(swing.low(), swing.high())
                    .filter(end -> end.reason() != null)
                    .findFirst()
                    .ifPresent(end -> notes.add("There is no number with “" + input.label() + "” at "
                            + input.precise(end.input()) + ". " + end.reason()));
        }
        named("At 0, so that a percentage cannot move them", found.atZero()).ifPresent(notes::add);
        named("Not tested, because the method refuses them when they are moved alone", found.bound())
                .ifPresent(notes::add);
        named("Without effect", found.withoutEffect()).ifPresent(notes::add);
        return new AnalysisView(
                "sensitivity",
                "Sensitivity",
                found.summary(),
                rows.isEmpty() ? null : ChartView.tornado(found),
                rows.isEmpty()
                        ? List.of()
                        : List.of(new Listing(
                                List.of(
                                        "Input or default",
                                        "As assessed",
                                        "Low",
                                        "High",
                                        "Result at low",
                                        "Result at high",
                                        "Range"),
                                Set.of(1, 2, 3, 4, 5),
                                rows)),
                notes);
    }

    private static Optional<String> named(String what, List<String> all) {
        List<String> labels = all.stream().distinct().toList();
        String more = labels.size() > MOST_NAMED ? "; and " + (labels.size() - MOST_NAMED) + " more" : "";
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of(labels.stream().limit(MOST_NAMED).collect(joining("; ", what + ": ", more + ".")));
    }

    private static AnalysisView uncertainty(Analyses.Uncertainty found) {
        List<List<String>> statistics = new ArrayList<>();
        found.percentiles()
                .forEach(each -> statistics.add(statistic(
                        each.percent() == 50
                                ? "Median"
                                : each.percent() + (each.percent() == 1 ? "st" : "th") + " percentile",
                        each.estimate(),
                        1)));
        if (found.mean() != null) {
            statistics.add(statistic("Mean", found.mean(), 1));
        }
        if (found.chance() != null) {
            statistics.add(statistic(
                    "Chance of being above "
                            + found.result()
                                    .withUnit(Figures.exact(found.chance().threshold())) + " (%)",
                    found.chance().above(),
                    100));
        }
        Listing assumed = new Listing(
                List.of("Input or default", "As assessed", "Distribution, assumed by the assessor", "Their source"),
                Set.of(),
                found.distributions().stream()
                        .map(each -> List.of(
                                each.input().label(),
                                each.input().precise(each.input().value()),
                                each.distribution(),
                                each.source().isEmpty() ? "None given" : each.source()))
                        .toList());
        Listing figures = new Listing(
                List.of(
                        "Statistic",
                        Wording.withUnit("Value", Unit.of(found.result().unit())),
                        "Sampling error: 95% interval"),
                Set.of(1, 2),
                statistics);
        return new AnalysisView(
                "uncertainty",
                "Uncertainty",
                found.summary(),
                found.histogram() == null ? null : ChartView.histogram(found, found.histogram()),
                statistics.isEmpty() ? List.of(assumed) : List.of(figures, assumed),
                List.of(
                        Figures.exact(found.draws()) + " draws with the seed " + found.seed()
                                + ", each input drawn independently. The distributions are the assessor’s assumptions, not the publication’s. Sampling error shrinks with more draws, and says nothing of whether the assumptions are right.",
                        lost("Not applicable", found.notApplicable()) + " " + lost("Failed", found.failed())));
    }

    private static List<String> statistic(String name, Analyses.Estimate estimate, double scale) {
        return List.of(
                name,
                Figures.rounded(scale * estimate.value()),
                estimate.low() == null || estimate.high() == null
                        ? "too few draws"
                        : Figures.rounded(scale * estimate.low()) + " to " + Figures.rounded(scale * estimate.high()));
    }

    private static String lost(String what, Analyses.Lost lost) {
        return what + ": " + Figures.exact(lost.count()) + (lost.count() == 1 ? " draw." : " draws.")
                + (lost.firstReason() == null ? "" : " In the first of them: " + lost.firstReason());
    }

    private static AnalysisView solution(Analyses.Solution found) {
        Analyses.Figure input = found.input();
        Analyses.Figure result = found.result();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("As assessed", input.precise(input.value()), result.precise(result.value())));
        boolean rising = found.before() != null
                && (found.after() == null
                        ? found.before().input() >= input.value()
                        : found.after().input() > found.before().input());
        if (found.before() != null) {
            rows.add(List.of(
                    rising ? "Just below this value" : "Just above this value",
                    input.precise(found.before().input()),
                    result.precise(requireNonNull(found.before().result()))));
        }
        if (found.after() != null) {
            rows.add(List.of(
                    rising ? "Just above this value" : "Just below this value",
                    input.precise(found.after().input()),
                    result.precise(requireNonNull(found.after().result()))));
        }
        if (found.outcome() == Analyses.Outcome.FOUND) {
            rows.add(List.of(
                    "At the target", input.precise(requireNonNull(found.value())), result.precise(found.target())));
        }
        return new AnalysisView(
                "solve",
                "Solve for",
                found.summary(),
                null,
                List.of(new Listing(List.of("Case", input.label(), result.label()), Set.of(1, 2), rows)),
                List.of("Every other input stays as assessed. The search ran from " + Figures.precise(found.low())
                        + " to " + input.precise(found.high())
                        + ", on a grid of values: it can miss a target that is met only within a very narrow span."));
    }

    private static String printed(@Nullable Double result) {
        return result == null ? "no number" : Figures.rounded(result);
    }
}
