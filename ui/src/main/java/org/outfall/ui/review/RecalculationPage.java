package org.outfall.ui.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.compare.Impact;
import org.outfall.core.input.Problem;
import org.outfall.core.report.ComparisonReport;
import org.outfall.core.report.Report;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

/** Shows what the installed plug-in, or other defaults, would change, before that is saved as a new revision. */
@Path("/")
public final class RecalculationPage {
    private final Assessments assessments;
    private final Methods methods;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance recalculate(
                Saved saved,
                Case prepared,
                List<Problem> problems,
                @Nullable ComparisonReport comparison,
                @Nullable Impact impact);

        private Views() {}
    }

    RecalculationPage(Assessments assessments, Methods methods) {
        this.assessments = assessments;
        this.methods = methods;
    }

    @GET
    @Path("assessments/{id}/recalculate")
    @Needs(Role.VIEWER)
    public Response show(@RestPath String id, @RestQuery @DefaultValue("") String defaults) {
        Saved saved = assessments.latest(id);
        Attempt attempt = Attempt.of(prepare(saved, defaults));
        Calculation fresh = attempt.calculation();
        Report before = saved.report();
        return Answers.page(Views.recalculate(
                saved,
                attempt.prepared(),
                attempt.problems(),
                fresh == null ? null : new ComparisonReport(List.of(before, Report.of(attempt.prepared(), fresh))),
                fresh == null ? null : Impact.of(before.calculation(), fresh)));
    }

    @POST
    @Path("assessments/{id}/recalculate")
    @Needs(Role.ASSESSOR)
    public Response save(@RestPath String id, ServerRequestContext request) {
        Posted posted = new Posted(request);
        Saved seen = assessments.open(id, posted.count("revision"));
        Case prepared = prepare(seen, posted.text("defaults"));
        return Answers.seeOther(assessments
                .revise(id, seen.revision().number(), Analyst.complete(Attempt.of(prepared, prepared.calculate())))
                .assessment()
                .path());
    }

    private Case prepare(Saved saved, String defaults) {
        return methods.prepare(saved.document().withDefaults(defaults), saved);
    }
}
