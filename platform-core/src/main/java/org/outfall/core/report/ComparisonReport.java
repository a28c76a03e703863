package org.outfall.core.report;

import io.quarkus.qute.RawString;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outfall.core.compare.Comparison;

/** Two to four reports of one method, side by side. */
public final class ComparisonReport {
    private static final String TABLES = Templates.resource("comparison-tables.html");
    private static final String FRAME = Templates.resource("comparison.html");

    private final List<Report> reports;
    private final Comparison comparison;

    /** One of the cases, under the letter that heads its column. */
    public record Column(String letter, Report report) {}

    public record Section(String id, String heading, List<Comparison.Line> lines, String whenEmpty) {}

    public ComparisonReport(List<Report> reports) {
        this.reports = List.copyOf(reports);
        this.comparison =
                new Comparison(reports.stream().map(Report::calculation).toList());
    }

    public Comparison comparison() {
        return comparison;
    }

    public String methodTitle() {
        return reports.get(0).calculation().provenance().methodTitle();
    }

    public List<Column> columns() {
        return IntStream.range(0, reports.size())
                .mapToObj(i -> new Column(Character.toString('A' + i), reports.get(i)))
                .toList();
    }

    public List<Section> sections() {
        return List.of(
                new Section("headlines", "Leading figures", comparison.headlines(), "There are none."),
                new Section("inputs", "Inputs that differ", comparison.inputs(), "The inputs are the same."),
                new Section("results", "Results that differ", comparison.results(), "The results are the same."));
    }

    /** The body, which the page shows too. */
    public RawString tables() {
        return new RawString(Templates.render(TABLES, this));
    }

    public byte[] pdf(Paper paper, ZonedDateTime date) {
        String html = Templates.render(
                FRAME,
                Map.of("comparison", this, "style", Templates.style(paper), "date", ReportView.DATE.format(date)));
        return PdfWriter.write(
                html,
                columns().stream()
                        .map(column -> Attachment.inputs("inputs-" + column.letter + ".json", column.report.document()))
                        .toList());
    }
}
