package org.outfall.ui.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.core.grid.XlsxOutput;
import org.outfall.core.workbook.Workbook;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.method.Methods;
import org.outfall.ui.review.Issues;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class ReportsApi {
    private final Assessments assessments;
    private final Issues issues;

    private final Methods methods;

    ReportsApi(Assessments assessments, Issues issues, Methods methods) {
        this.methods = methods;
        this.assessments = assessments;
        this.issues = issues;
    }

    @GET
    @Path("assessments/{id}/report.pdf")
    @Needs(Role.VIEWER)
    public Response pdf(@RestPath String id, @RestQuery @Nullable String revision, @RestQuery @Nullable String paper) {
        Saved saved = assessments.open(id, Query.revision(revision));
        String number = issues.of(saved).map(issue -> issue.number() + " ").orElse("");
        return Answers.download(
                issues.pdf(saved, paper),
                "application/pdf",
                number + saved.revision().title(),
                "pdf");
    }

    @GET
    @Path("assessments/{id}/report.html")
    @Needs(Role.VIEWER)
    public Response html(@RestPath String id, @RestQuery @Nullable String revision, @RestQuery @Nullable String paper) {
        return Response.ok(issues.html(assessments.open(id, Query.revision(revision)), paper), Answers.HTML)
                .build();
    }

    @GET
    @Path("assessments/{id}/report.xlsx")
    @Needs(Role.VIEWER)
    public Response xlsx(@RestPath String id, @RestQuery @Nullable String revision) {
        Saved saved = assessments.open(id, Query.revision(revision));
        return Answers.download(
                Workbook.of(saved.report(), methods.repeating(saved)),
                XlsxOutput.MEDIA_TYPE,
                saved.revision().title(),
                "xlsx");
    }
}
