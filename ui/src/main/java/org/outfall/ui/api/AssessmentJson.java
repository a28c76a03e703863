package org.outfall.ui.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.Json;
import org.outfall.core.input.TitleBlock;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Revision;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.Search;

/** Assessments as the API gives them. */
final class AssessmentJson {
    private AssessmentJson() {}

    static Json.Content list(Search.Found found) {
        return json -> {
            json.writeStartObject();
            json.writeNumberField("page", found.terms().page());
            json.writeNumberField("size", found.terms().size());
            json.writeNumberField("total", found.total());
            json.writeArrayFieldStart("items");
            for (Assessment assessment : found.items()) {
                json.writeStartObject();
                identity(json, assessment, assessment.title(), assessment.reference());
                json.writeNumberField("revision", assessment.latest());
                json.writeStringField("saved_at", assessment.updatedAt().toString());
                json.writeBooleanField("complete", assessment.complete());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        };
    }

    static Json.Content whole(Saved saved, List<Revision> history) {
        return json -> {
            TitleBlock block = saved.document().titleBlock();
            json.writeStartObject();
            identity(json, saved.assessment(), block.titleOr(saved.revision().title()), block.reference());
            revision(json, saved.revision());
            json.writeFieldName("document");
            InputJsonWriter.write(json, saved.document());
            Optional<Calculation> calculation = saved.calculation();
            if (calculation.isPresent()) {
                CalculationJson.members(json, calculation.get());
            }
            json.writeArrayFieldStart("revisions");
            for (Revision revision : history) {
                json.writeStartObject();
                revision(json, revision);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        };
    }

    private static void identity(JsonGenerator json, Assessment assessment, String title, String reference)
            throws IOException {
        json.writeStringField("id", assessment.id());
        json.writeStringField("method", assessment.method());
        json.writeStringField("title", title);
        json.writeStringField("reference", reference);
        json.writeStringField("status", "draft");
        json.writeBooleanField("archived", assessment.archived());
    }

    private static void revision(JsonGenerator json, Revision revision) throws IOException {
        json.writeNumberField("revision", revision.number());
        json.writeStringField("saved_at", revision.savedAt().toString());
        json.writeBooleanField("complete", revision.complete());
    }
}
