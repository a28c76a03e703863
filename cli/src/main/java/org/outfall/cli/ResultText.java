package org.outfall.cli;

import java.io.PrintWriter;
import java.util.List;
import org.outfall.api.Figures;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Table;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;
import org.outfall.core.report.AnalysisView;

/** A calculation for a terminal: the conclusion, the findings, then each result that was worked out. */
final class ResultText {
    private static final int MOST_ROWS = 50;

    private ResultText() {}

    static void print(Calculation calculation, TitleBlock block, PrintWriter out) {
        Calculation.Provenance made = calculation.provenance();
        out.println(Wording.oneLine(block.titleOr(made.methodTitle())) + " (" + made.method() + ", defaults "
                + made.defaultsVersion() + ")");
        out.println();
        calculation.conclusion().forEach(sentence -> out.println(Wording.oneLine(sentence)));
        for (Finding finding : calculation.findings()) {
            String field = finding.field() == null ? "" : " (" + finding.field() + ")";
            out.println(finding.level().label() + field + ": " + Wording.oneLine(finding.describe()));
        }
        out.println();
        Columns results = new Columns();
        calculation
                .results()
                .forEach(step -> results.add(
                        step.id(), step.withUnit(step.figure()), step.working().title()));
        results.print(out, "  ");
        calculation.tables().forEach(table -> print(table, out));
        if (calculation.analyses() != null) {
            AnalysisView.of(calculation).forEach(analysis -> print(analysis, out));
        }
        out.println();
    }

    private static void print(Table table, PrintWriter out) {
        List<String> ids = table.columns().stream().map(Working::id).toList();
        Columns rows = new Columns();
        rows.add(ids.toArray(String[]::new));
        rows.add(table.columns().stream()
                .map(column -> Unit.of(column.unit()).printed())
                .toArray(String[]::new));
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> rows.add(ids.stream()
                        .map(id -> table.step(row, id).map(Step::figure).orElse(Step.NO_VALUE))
                        .toArray(String[]::new)));
        out.println();
        out.println(table.title());
        rows.print(out, "  ");
        if (table.rows().size() > MOST_ROWS) {
            out.println("  … and " + Figures.exact(table.rows().size() - MOST_ROWS)
                    + " more rows, which --format json gives.");
        }
    }

    private static void print(AnalysisView analysis, PrintWriter out) {
        out.println();
        out.println(analysis.title() + ". " + Wording.oneLine(analysis.summary()));
        for (AnalysisView.Listing table : analysis.tables()) {
            Columns rows = new Columns();
            rows.add(table.headings().toArray(String[]::new));
            table.rows().forEach(row -> rows.add(row.toArray(String[]::new)));
            out.println();
            rows.print(out, "  ");
        }
        out.println();
        analysis.notes().forEach(note -> out.println(Wording.oneLine(note)));
    }
}
