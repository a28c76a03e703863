package org.outfall.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.Json;

/** A file that a PDF carries. */
record Attachment(String name, String mediaType, String description, String text) {
    static List<Attachment> of(Report report) {
        List<Attachment> all = new ArrayList<>();
        all.add(inputs("inputs.json", report.document()));
        all.add(new Attachment(
                "defaults.json", "application/json", "The defaults, with their citations", report.defaults()));
        all.add(new Attachment(
                "results.json",
                "application/json",
                "The calculation",
                new String(Json.compact(CalculationJson.of(report.calculation(), report.document())), UTF_8)));
        report.calculation().tables().stream()
                .filter(table -> table.rows().size() > ReportView.ROW_LIMIT.most())
                .forEach(table ->
                        all.add(new Attachment(table.id() + ".csv", "text/csv", table.title(), TableCsv.of(table))));
        return all;
    }

    static Attachment inputs(String name, InputDocument document) {
        String text = new String(Json.indented(json -> InputJsonWriter.write(json, document)), UTF_8);
        return new Attachment(name, "application/json", "The inputs, as typed", text);
    }
}
