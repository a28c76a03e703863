package org.outfall.ui.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.core.input.Problem;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

/** An assessment's review, documents and revisions. */
@Path("/")
public final class HistoryPages {
    private final Assessments assessments;
    private final Dossiers dossiers;
    private final Reviews reviews;
    private final Attachments attachments;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance history(
                Assessment assessment, Dossier dossier, List<Problem> obstacles, boolean ownWork, Posted posted);

        private Views() {}
    }

    private interface ReviewStep {
        void take(String id, int revision, String comment);
    }

    HistoryPages(Assessments assessments, Dossiers dossiers, Reviews reviews, Attachments attachments) {
        this.assessments = assessments;
        this.dossiers = dossiers;
        this.reviews = reviews;
        this.attachments = attachments;
    }

    @GET
    @Path("assessments/{id}/history")
    @Needs(Role.VIEWER)
    public Response history(@RestPath String id) {
        return Answers.page(view(id, Posted.NOTHING));
    }

    @POST
    @Path("assessments/{id}/submit")
    @Needs(Role.ASSESSOR)
    public Response submit(@RestPath String id, ServerRequestContext request) {
        return review(id, request, reviews::submit);
    }

    @POST
    @Path("assessments/{id}/return")
    @Needs(Role.REVIEWER)
    public Response giveBack(@RestPath String id, ServerRequestContext request) {
        return review(id, request, reviews::giveBack);
    }

    @POST
    @Path("assessments/{id}/issue")
    @Needs(Role.REVIEWER)
    public Response issue(@RestPath String id, ServerRequestContext request) {
        return review(id, request, reviews::issue);
    }

    @POST
    @Path("assessments/{id}/attachments")
    @Needs(Role.ASSESSOR)
    public Response attach(@RestPath String id, ServerRequestContext request) {
        return act(id, request, posted -> {
            Posted.Upload file = posted.requiredFile("file");
            attachments.add(id, file.name(), file.bytes());
        });
    }

    @POST
    @Path("assessments/{id}/attachments/{number}/withdraw")
    @Needs(Role.ASSESSOR)
    public Response withdraw(@RestPath String id, @RestPath String number, ServerRequestContext request) {
        return act(id, request, posted -> attachments.withdraw(id, number));
    }

    @POST
    @Path("assessments/{id}/rename")
    @Needs(Role.ASSESSOR)
    public Response rename(@RestPath String id, ServerRequestContext request) {
        return act(id, request, posted -> assessments.rename(id, posted.text("title")));
    }

    @POST
    @Path("assessments/{id}/archive")
    @Needs(Role.ASSESSOR)
    public Response archive(@RestPath String id, ServerRequestContext request) {
        return act(
                id,
                request,
                posted -> assessments.archive(id, posted.text("archived").equals("true")));
    }

    @POST
    @Path("assessments/{id}/duplicate")
    @Needs(Role.ASSESSOR)
    public Response duplicate(@RestPath String id) {
        return Answers.seeOther(assessments.duplicate(id).assessment().path());
    }

    private Response review(String id, ServerRequestContext request, ReviewStep step) {
        return act(id, request, posted -> step.take(id, posted.count("revision"), posted.text("comment")));
    }

    private Response act(String id, ServerRequestContext request, Consumer<Posted> action) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> action.accept(posted), "/assessments/" + id + "/history", refused -> view(id, refused));
    }

    private TemplateInstance view(String id, Posted posted) {
        Saved latest = assessments.latest(id);
        List<Problem> obstacles = latest.revision().status().wasIssued() ? List.of() : reviews.obstacles(latest);
        return Views.history(
                latest.assessment(), dossiers.of(latest.assessment()), obstacles, reviews.isOwnWork(latest), posted);
    }
}
