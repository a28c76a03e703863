package org.outfall.ui.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.RawString;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.chart.ChartView;
import org.outfall.core.report.AnalysisView;
import org.outfall.core.report.InputTableView;
import org.outfall.core.report.Markup;
import org.outfall.core.report.Results;
import org.outfall.core.report.StepView;
import org.outfall.core.run.MethodFailedException;

/** A calculation whose figures are buttons. Each sends the page's form, to ask why. */
public final class ResultsView {
    private static final Results.RowLimit ROW_LIMIT = new Results.RowLimit(200, 50, "The report has them all.");

    private final Calculation calculation;
    private final String template;
    private final Results results;

    public ResultsView(Calculation calculation, String template) {
        this.calculation = calculation;
        this.template = template;
        this.results = new Results(calculation, ResultsView::button, ROW_LIMIT);
    }

    private static String button(Step step, String figure) {
        return "<button class=\"figure\" form=\"case\" name=\"why\" value=\"" + Markup.escape(step.id())
                + "\" title=\"Why this number?\">" + Markup.escape(figure) + "</button>";
    }

    public Calculation calculation() {
        return calculation;
    }

    public List<Results.Headline> headlines() {
        return results.headlines();
    }

    /** The page that ranks this among others; empty if its method offers no ranking. */
    public String ranking() {
        Calculation.Rank rank = calculation.rank();
        return rank == null
                ? ""
                : "/methods/" + calculation.provenance().method() + "/ranking?group="
                        + URLEncoder.encode(rank.group(), UTF_8);
    }

    public List<ChartView> charts() {
        return results.charts();
    }

    /** The plug-in's own sections. A fault in them must not cost the user the form. */
    public RawString sections() {
        try {
            return results.render(template);
        } catch (MethodFailedException e) {
            return new RawString(
                    "<p class=\"finding warning\">" + Markup.escape(String.valueOf(e.getMessage())) + "</p>");
        }
    }

    /** Every step outside the tables, for the figures that the plug-in's sections do not show. */
    public List<StepView> steps() {
        Steps steps = new Steps(calculation);
        return calculation.steps().stream()
                .map(step -> new StepView(step, steps))
                .toList();
    }

    /** The answer for a trail of step ids, parted by spaces; empty if the calculation has none of them. */
    public Optional<WhyView> why(String trail) {
        return WhyView.of(calculation, trail);
    }

    public List<AnalysisView> analyses() {
        return AnalysisView.of(calculation());
    }

    public List<InputTableView> inputTables() {
        return InputTableView.allOf(calculation, ROW_LIMIT);
    }
}
