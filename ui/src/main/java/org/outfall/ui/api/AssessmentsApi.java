package org.outfall.ui.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.Json;
import org.outfall.core.input.Limits;
import org.outfall.core.report.Report;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.Search;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class AssessmentsApi {
    private static final int USUAL_PAGE = 20;
    private static final int LARGEST_PAGE = 200;

    private final Methods methods;
    private final Assessments assessments;
    private final Search search;

    AssessmentsApi(Methods methods, Assessments assessments, Search search) {
        this.methods = methods;
        this.assessments = assessments;
        this.search = search;
    }

    @GET
    @Path("assessments")
    public Response list(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String method,
            @RestQuery boolean archived,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size) {
        Search.Terms terms = new Search.Terms(
                q,
                method,
                archived,
                Query.whole("page", page, Search.Terms.MOST_PAGES, 1),
                Query.whole("size", size, LARGEST_PAGE, USUAL_PAGE));
        return Answers.json(AssessmentJson.list(search.find(terms)));
    }

    @POST
    @Path("assessments")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(InputStream body) throws IOException {
        return created(assessments.create(calculated(body)));
    }

    @GET
    @Path("assessments/{id}")
    public Response one(@RestPath String id, @RestQuery @Nullable String revision) {
        return Answers.json(whole(assessments.open(id, Query.revision(revision))));
    }

    @PUT
    @Path("assessments/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response revise(@RestPath String id, @RestQuery @Nullable String revision, InputStream body)
            throws IOException {
        return Answers.json(whole(assessments.revise(id, Query.revision(revision), calculated(body))));
    }

    @POST
    @Path("assessments/{id}/duplicate")
    public Response duplicate(@RestPath String id) {
        return created(assessments.duplicate(id));
    }

    @PUT
    @Path("assessments/{id}/archived")
    public Response archive(@RestPath String id) {
        return Answers.json(whole(assessments.archive(id, true)));
    }

    @DELETE
    @Path("assessments/{id}/archived")
    public Response unarchive(@RestPath String id) {
        return Answers.json(whole(assessments.archive(id, false)));
    }

    @GET
    @Path("assessments/{id}/report.pdf")
    public Response pdf(@RestPath String id, @RestQuery @Nullable String revision, @RestQuery @Nullable String paper) {
        Report report = assessments.open(id, Query.revision(revision)).report();
        return Answers.download(report.pdf(Query.paper(paper)), "application/pdf", report.title(), "pdf");
    }

    @GET
    @Path("assessments/{id}/report.html")
    public Response html(@RestPath String id, @RestQuery @Nullable String revision, @RestQuery @Nullable String paper) {
        Report report = assessments.open(id, Query.revision(revision)).report();
        return Response.ok(report.html(Query.paper(paper)), Answers.HTML).build();
    }

    private Attempt calculated(InputStream body) throws IOException {
        Case prepared = methods.prepare(InputJsonReader.read(Limits.read(body)));
        return Attempt.of(prepared, prepared.calculate());
    }

    private Json.Content whole(Saved saved) {
        return AssessmentJson.whole(
                saved, assessments.history(saved.assessment().id()));
    }

    private Response created(Saved saved) {
        return Response.fromResponse(Answers.json(whole(saved)))
                .status(Response.Status.CREATED)
                .header("Location", "/api/v1" + saved.assessment().path())
                .build();
    }
}
