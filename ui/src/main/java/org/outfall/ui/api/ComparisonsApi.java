package org.outfall.ui.api;

import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Step;
import org.outfall.core.compare.Comparison;
import org.outfall.core.input.Json;
import org.outfall.core.report.ComparisonReport;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.compare.Comparisons;
import org.outfall.ui.settings.Settings;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class ComparisonsApi {
    private final Comparisons comparisons;

    private final Settings settings;

    ComparisonsApi(Comparisons comparisons, Settings settings) {
        this.settings = settings;
        this.comparisons = comparisons;
    }

    @GET
    @Path("comparisons")
    @Needs(Role.VIEWER)
    public Response compare(@RestQuery List<String> id) {
        List<Saved> chosen = comparisons.open(id);
        return Answers.json(json -> {
            json.writeStartObject();
            Json.texts(json, "assessments", chosen.stream().map(Saved::name).toList());
            for (ComparisonReport.Section section : Comparisons.of(chosen).sections()) {
                json.writeObjectFieldStart(section.id());
                for (Comparison.Line line : section.lines()) {
                    line(json, line);
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }

    @GET
    @Path("comparisons/report.pdf")
    @Needs(Role.VIEWER)
    public Response pdf(@RestQuery List<String> id, @RestQuery @Nullable String paper) {
        ComparisonReport report = Comparisons.of(comparisons.open(id));
        return Answers.download(
                report.pdf(Query.paper(paper, settings.paper()), ZonedDateTime.now(ZoneId.systemDefault())),
                "application/pdf",
                "Comparison " + report.methodTitle(),
                "pdf");
    }

    private static void line(JsonGenerator json, Comparison.Line line) throws IOException {
        json.writeObjectFieldStart(line.id());
        json.writeStringField("label", line.label());
        json.writeStringField("unit", line.unit());
        json.writeArrayFieldStart("values");
        for (Comparison.Cell cell : line.cells()) {
            if (cell.number() != null) {
                json.writeNumber(cell.number());
            } else {
                json.writeString(cell.figure().equals(Step.NO_VALUE) ? null : cell.figure());
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
