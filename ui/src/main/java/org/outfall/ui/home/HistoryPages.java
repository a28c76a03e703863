package org.outfall.ui.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.outfall.ui.assessment.Assessment;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Revision;
import org.outfall.ui.web.Answers;

@Path("/")
public final class HistoryPages {
    private final Assessments assessments;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance history(Assessment assessment, List<Revision> revisions);

        private Views() {}
    }

    HistoryPages(Assessments assessments) {
        this.assessments = assessments;
    }

    @GET
    @Path("assessments/{id}/history")
    public Response history(@RestPath String id) {
        return Answers.page(Views.history(assessments.latest(id).assessment(), assessments.history(id)));
    }

    @POST
    @Path("assessments/{id}/rename")
    public Response rename(@RestPath String id, @RestForm @DefaultValue("") String title) {
        return Answers.seeOther(assessments.rename(id, title).assessment().path() + "/history");
    }

    @POST
    @Path("assessments/{id}/duplicate")
    public Response duplicate(@RestPath String id) {
        return Answers.seeOther(assessments.duplicate(id).assessment().path());
    }

    @POST
    @Path("assessments/{id}/archive")
    public Response archive(@RestPath String id, @RestForm boolean archived) {
        return Answers.seeOther(assessments.archive(id, archived).assessment().path() + "/history");
    }
}
