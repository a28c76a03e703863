package org.outfall.ui.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.review.Attachments;
import org.outfall.ui.review.Reviews;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class ReviewsApi {
    private static final String COMMENT = "comment";

    private final Assessments assessments;
    private final Reviews reviews;
    private final Attachments attachments;
    private final AssessmentJson answer;

    ReviewsApi(Assessments assessments, Reviews reviews, Attachments attachments, AssessmentJson answer) {
        this.assessments = assessments;
        this.reviews = reviews;
        this.attachments = attachments;
        this.answer = answer;
    }

    @POST
    @Path("assessments/{id}/submit")
    @Needs(Role.ASSESSOR)
    public Response submit(@RestPath String id, @RestQuery @Nullable String revision, InputStream body)
            throws IOException {
        reviews.submit(id, Query.revision(revision), Body.of(body, COMMENT).text(COMMENT));
        return answer.whole(assessments.latest(id));
    }

    @POST
    @Path("assessments/{id}/return")
    @Needs(Role.REVIEWER)
    public Response giveBack(@RestPath String id, @RestQuery @Nullable String revision, InputStream body)
            throws IOException {
        reviews.giveBack(id, Query.revision(revision), Body.of(body, COMMENT).text(COMMENT));
        return answer.whole(assessments.latest(id));
    }

    @POST
    @Path("assessments/{id}/issue")
    @Needs(Role.REVIEWER)
    public Response issue(@RestPath String id, @RestQuery @Nullable String revision, InputStream body)
            throws IOException {
        reviews.issue(id, Query.revision(revision), Body.of(body, COMMENT).text(COMMENT));
        return answer.whole(assessments.latest(id));
    }

    @POST
    @Path("assessments/{id}/attachments")
    @Needs(Role.ASSESSOR)
    public Response attach(@RestPath String id, @RestQuery @DefaultValue("") String name, InputStream body)
            throws IOException {
        attachments.add(id, name, Body.bytes(body));
        return answer.created(assessments.latest(id));
    }

    @GET
    @Path("assessments/{id}/attachments/{number}")
    @Needs(Role.VIEWER)
    public Response attachment(@RestPath String id, @RestPath String number) {
        return attachments.download(id, number);
    }

    @DELETE
    @Path("assessments/{id}/attachments/{number}")
    @Needs(Role.ASSESSOR)
    public Response withdraw(@RestPath String id, @RestPath String number) {
        attachments.withdraw(id, number);
        return answer.whole(assessments.latest(id));
    }
}
