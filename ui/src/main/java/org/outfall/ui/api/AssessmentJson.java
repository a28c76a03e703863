package org.outfall.ui.api;

import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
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
import org.outfall.ui.review.Dossier;
import org.outfall.ui.review.Dossiers;
import org.outfall.ui.review.Issues;
import org.outfall.ui.web.Answers;

/** Assessments as the API gives them. */
@Singleton
final class AssessmentJson {
    private final Dossiers dossiers;

    AssessmentJson(Dossiers dossiers) {
        this.dossiers = dossiers;
    }

    static Response list(Search.Found found) {
        return Answers.json(json -> {
            json.writeStartObject();
            json.writeNumberField("page", found.terms().page());
            json.writeNumberField("size", found.terms().size());
            json.writeNumberField("total", found.total());
            Json.objects(json, "items", found.items(), assessment -> {
                identity(json, assessment, assessment.title(), assessment.reference());
                json.writeStringField("status", assessment.status().id());
                Json.text(json, "report_number", assessment.reportNumber());
                json.writeNumberField("revision", assessment.latest());
                json.writeStringField("saved_at", assessment.updatedAt().toString());
                json.writeBooleanField("complete", assessment.complete());
            });
            json.writeEndObject();
        });
    }

    Response created(Saved saved) {
        return Response.fromResponse(whole(saved))
                .status(Response.Status.CREATED)
                .header("Location", "/api/v1" + saved.assessment().path())
                .build();
    }

    Response whole(Saved saved) {
        Dossier dossier = dossiers.of(saved.assessment());
        return Answers.json(json -> {
            TitleBlock block = saved.document().titleBlock();
            json.writeStartObject();
            identity(json, saved.assessment(), block.titleOr(saved.revision().title()), block.reference());
            revision(json, saved.revision(), dossier);
            json.writeFieldName("document");
            InputJsonWriter.write(json, saved.document());
            Optional<Calculation> calculation = saved.calculation();
            if (calculation.isPresent()) {
                CalculationJson.members(json, calculation.get());
            }
            Json.objects(json, "revisions", dossier.revisions(), revision -> revision(json, revision, dossier));
            Json.objects(json, "reviews", dossier.reviews(), event -> {
                json.writeNumberField("revision", event.revision());
                json.writeStringField("status", event.status().id());
                json.writeStringField("at", event.at().toString());
                json.writeStringField("by", event.by());
                Json.text(json, "comment", event.comment());
            });
            Json.objects(json, "attachments", dossier.attachments(), attached -> {
                json.writeNumberField("number", attached.number());
                json.writeStringField("name", attached.name());
                json.writeNumberField("bytes", attached.bytes());
                json.writeStringField("sha256", attached.sha256());
                json.writeBooleanField("withdrawn", attached.withdrawn());
            });
            json.writeEndObject();
        });
    }

    private static void identity(JsonGenerator json, Assessment assessment, String title, String reference)
            throws IOException {
        json.writeStringField("id", assessment.id());
        json.writeStringField("method", assessment.method());
        json.writeStringField("title", title);
        json.writeStringField("reference", reference);
        json.writeBooleanField("archived", assessment.archived());
    }

    private static void revision(JsonGenerator json, Revision revision, Dossier dossier) throws IOException {
        json.writeNumberField("revision", revision.number());
        json.writeStringField("status", revision.status().id());
        json.writeStringField("saved_at", revision.savedAt().toString());
        Json.text(json, "saved_by", revision.savedBy());
        json.writeBooleanField("complete", revision.complete());
        Issues.Issue issue = dossier.issueOf(revision.number());
        if (issue != null) {
            json.writeStringField("report_number", issue.number());
            json.writeStringField("pdf_sha256", issue.sha256());
        }
    }
}
