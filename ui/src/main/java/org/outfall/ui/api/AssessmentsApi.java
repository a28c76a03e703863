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
import org.outfall.core.analysis.Analyst;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.Limits;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.Search;
import org.outfall.ui.assessment.Status;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class AssessmentsApi {
    private static final int USUAL_PAGE = 20;
    private static final int LARGEST_PAGE = 200;

    private final Methods methods;
    private final Assessments assessments;
    private final Search search;
    private final AssessmentJson answer;

    AssessmentsApi(Methods methods, Assessments assessments, Search search, AssessmentJson answer) {
        this.methods = methods;
        this.assessments = assessments;
        this.search = search;
        this.answer = answer;
    }

    @GET
    @Path("assessments")
    @Needs(Role.VIEWER)
    public Response list(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String method,
            @RestQuery @DefaultValue("") String status,
            @RestQuery boolean archived,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size) {
        return AssessmentJson.list(search.find(new Search.Terms(
                q,
                method,
                Status.named(status),
                archived,
                Query.page(page),
                Query.whole("size", size, LARGEST_PAGE, USUAL_PAGE))));
    }

    @POST
    @Path("assessments")
    @Needs(Role.ASSESSOR)
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(InputStream body) throws IOException {
        return answer.created(assessments.create(calculated(body, null)));
    }

    @GET
    @Path("assessments/{id}")
    @Needs(Role.VIEWER)
    public Response one(@RestPath String id, @RestQuery @Nullable String revision) {
        return answer.whole(assessments.open(id, Query.revision(revision)));
    }

    @PUT
    @Path("assessments/{id}")
    @Needs(Role.ASSESSOR)
    @Consumes(MediaType.APPLICATION_JSON)
    public Response revise(@RestPath String id, @RestQuery @Nullable String revision, InputStream body)
            throws IOException {
        return answer.whole(assessments.revise(id, Query.revision(revision), calculated(body, assessments.latest(id))));
    }

    @POST
    @Path("assessments/{id}/duplicate")
    @Needs(Role.ASSESSOR)
    public Response duplicate(@RestPath String id) {
        return answer.created(assessments.duplicate(id));
    }

    @PUT
    @Path("assessments/{id}/archived")
    @Needs(Role.ASSESSOR)
    public Response archive(@RestPath String id) {
        return answer.whole(assessments.archive(id, true));
    }

    @DELETE
    @Path("assessments/{id}/archived")
    @Needs(Role.ASSESSOR)
    public Response unarchive(@RestPath String id) {
        return answer.whole(assessments.archive(id, false));
    }

    private Attempt calculated(InputStream body, @Nullable Saved base) throws IOException {
        Case prepared = methods.prepare(InputJsonReader.read(Limits.read(body)), base);
        return Attempt.of(prepared, Analyst.calculate(prepared));
    }
}
