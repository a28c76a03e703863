package org.outfall.ui.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.Json;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.proof.Transfer;
import org.outfall.ui.proof.Verifier;
import org.outfall.ui.store.Backup;
import org.outfall.ui.store.Database;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class ProofApi {
    private static final String ZIP = "application/zip";

    private final Assessments assessments;
    private final Transfer transfer;
    private final Verifier verifier;
    private final Audit audit;
    private final Database database;
    private final AssessmentJson answer;

    ProofApi(
            Assessments assessments,
            Transfer transfer,
            Verifier verifier,
            Audit audit,
            Database database,
            AssessmentJson answer) {
        this.assessments = assessments;
        this.transfer = transfer;
        this.verifier = verifier;
        this.audit = audit;
        this.database = database;
        this.answer = answer;
    }

    @GET
    @Path("assessments/{id}/export.zip")
    @Needs(Role.VIEWER)
    public Response export(@RestPath String id) throws IOException {
        return Answers.download(
                transfer.export(id), ZIP, assessments.latest(id).assessment().title(), "outfall.zip");
    }

    @POST
    @Path("imports")
    @Needs(Role.ASSESSOR)
    public Response importFile(InputStream body) throws IOException {
        return answer.created(transfer.importFrom(Body.bytes(body)));
    }

    @POST
    @Path("verifications")
    @Needs(Role.VIEWER)
    public Response verify(InputStream body) throws IOException {
        Verifier.Verdict verdict = verifier.verify(Body.bytes(body));
        return Answers.json(json -> {
            json.writeStartObject();
            json.writeBooleanField("agrees", verdict.verification().agrees());
            Json.texts(json, "differences", verdict.verification().differences());
            Json.texts(json, "notes", verdict.verification().notes());
            json.writeStringField("sha256", verdict.sha256());
            json.writeBooleanField("issued_here", verdict.issuedHere());
            if (verdict.issue() != null) {
                json.writeStringField("report_number", verdict.issue().number());
                json.writeBooleanField("superseded", verdict.superseded());
            }
            json.writeEndObject();
        });
    }

    @GET
    @Path("audit")
    @Needs(Role.VIEWER)
    public Response audit(@RestQuery @DefaultValue("") String subject, @RestQuery @Nullable String before) {
        return Answers.json(json -> Json.objects(json, "", audit.before(Query.before(before), subject), line -> {
            json.writeNumberField("line", line.id());
            json.writeStringField("at", line.at().toString());
            json.writeStringField("by", line.by());
            json.writeStringField("action", line.action());
            json.writeStringField("subject", line.subject());
            json.writeStringField("detail", line.detail());
            json.writeStringField("hash", line.hash());
        }));
    }

    @GET
    @Path("backup.zip")
    @Needs(Role.ADMINISTRATOR)
    public Response backup() {
        StreamingOutput zip = out -> Backup.write(database, out);
        return Answers.download(zip, ZIP, "outfall " + LocalDate.now(ZoneId.systemDefault()), "zip");
    }
}
