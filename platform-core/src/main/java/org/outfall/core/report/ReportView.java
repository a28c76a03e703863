package org.outfall.core.report;

import io.quarkus.qute.RawString;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;

/** What the report's frame shows. */
public final class ReportView {
    static final Results.RowLimit ROW_LIMIT =
            new Results.RowLimit(2000, 50, "The whole table is attached to the PDF as a CSV file.");

    static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final String END_OF_LEAD = "{! end of lead !}";
    private static final int LONGEST_RUNNING_TITLE = 80;

    private final Report report;
    private final Paper paper;
    private final Results results;

    /** An input. It is not anchored where the working has its step, and so holds its anchor. */
    public record InputLine(StepView step, Calculation.Input input, boolean anchored) {}

    ReportView(Report report, Paper paper) {
        this.report = report;
        this.paper = paper;
        Set<String> anchors =
                report.calculation().steps().stream().map(Step::id).collect(Collectors.toSet());
        results = new Results(report.calculation(), (step, figure) -> link(step, figure, anchors), ROW_LIMIT);
    }

    private static String link(Step step, String figure, Set<String> anchors) {
        if (!anchors.contains(step.id())) {
            return Markup.escape(figure);
        }
        return "<a class=\"figure\" href=\"#step-" + Markup.escape(step.id()) + "\" title=\"Working of "
                + Markup.escape(step.working().title()) + "\">" + Markup.escape(figure) + "</a>";
    }

    public RawString style() {
        return Templates.style(paper);
    }

    public String title() {
        return report.title();
    }

    /** What identifies a page that has come loose from the file. */
    public String runningTitle() {
        String reference = block().reference();
        return Wording.shortened(reference.isBlank() ? title() : reference + " · " + title(), LONGEST_RUNNING_TITLE);
    }

    public TitleBlock block() {
        return report.document().titleBlock();
    }

    public String date() {
        return DATE.format(report.filing().date());
    }

    public Filing filing() {
        return report.filing();
    }

    public String agency() {
        return block().agency().isBlank() ? filing().agency() : block().agency();
    }

    public Calculation calculation() {
        return report.calculation();
    }

    public Calculation.Provenance made() {
        return calculation().provenance();
    }

    public Results results() {
        return results;
    }

    /** What the template puts before its mark, which stands with the conclusion. */
    public RawString lead() {
        return results.render(
                report.template().substring(0, Math.max(0, report.template().indexOf(END_OF_LEAD))));
    }

    public RawString sections() {
        return results.render(
                report.template().substring(Math.max(0, report.template().indexOf(END_OF_LEAD))));
    }

    /** What the user entered, then what the method supplied. */
    public List<InputLine> inputs() {
        return calculation().inputs().stream()
                .flatMap(input -> results.steps().find(input.id()).stream())
                .sorted(Comparator.comparing(step -> step.working().origin() != Origin.ENTERED))
                .map(step -> new InputLine(
                        new StepView(step, results.steps()),
                        input(step.id()),
                        !WorkingSections.isWorked(step.working())))
                .toList();
    }

    private Calculation.Input input(String id) {
        return calculation().inputs().stream()
                .filter(input -> input.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public long replacedCount() {
        return calculation().inputs().stream()
                .filter(input -> input.replaces() != null)
                .count();
    }

    public List<InputTableView> inputTables() {
        return InputTableView.allOf(calculation(), ROW_LIMIT);
    }

    public List<WorkingSections.Section> working() {
        return WorkingSections.of(calculation(), results.steps());
    }

    public boolean appendix() {
        Analyses analyses = calculation().analyses();
        return analyses != null && analyses.appendix();
    }

    public List<AnalysisView> analyses() {
        return AnalysisView.of(calculation());
    }
}
