package org.outfall.ui.analysis;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.input.Entry;
import org.outfall.core.input.Problem;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Posted;

/** Runs analyses on a saved assessment, and saves them as a new revision. */
@Path("/")
public final class AnalysisPage {
    private final Assessments assessments;
    private final Methods methods;
    private final Visitor visitor;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance analysis(AnalysisForm view);

        private Views() {}
    }

    AnalysisPage(Assessments assessments, Methods methods, Visitor visitor) {
        this.assessments = assessments;
        this.methods = methods;
        this.visitor = visitor;
    }

    @GET
    @Path("assessments/{id}/analysis")
    @Needs(Role.VIEWER)
    public Response show(@RestPath String id) {
        Saved saved = assessments.latest(id);
        Case prepared = caseOf(saved);
        Calculation calculation = saved.calculation().orElseThrow();
        List<Problem> problems = calculation.analyses() == null
                        || calculation.analyses().notRun().isEmpty()
                ? List.of()
                : Analyst.attempt(prepared).problems();
        return Answers.page(Views.analysis(
                new AnalysisForm(saved, prepared, saved.document().analyses(), calculation, problems, "")));
    }

    @POST
    @Path("assessments/{id}/analysis")
    @Needs(Role.VIEWER)
    public Response run(@RestPath String id, ServerRequestContext request) {
        Posted posted = new Posted(request);
        String command = posted.text("command");
        // What is asked fits any revision, so it is put to the latest, even one that was saved meanwhile.
        Saved saved = assessments.latest(id);
        Case asSaved = caseOf(saved);
        Map<String, Entry> typed = Asking.withoutRemoved(Asking.typedIn(posted), command);
        Attempt attempt =
                Analyst.attempt(new Case(asSaved.method(), Asking.into(saved.document(), typed), asSaved.defaults()));
        String alert = posted.count("revision") == saved.revision().number()
                ? ""
                : "Revision " + saved.revision().number()
                        + " was saved meanwhile, and these analyses now use its inputs. Nothing of yours has been saved.";
        if (command.equals("save") && attempt.problems().isEmpty() && alert.isEmpty()) {
            if (!visitor.isAssessor()) {
                throw new Failure(403, "Only an assessor can save an analysis.").thrown();
            }
            try {
                assessments.revise(id, saved.revision().number(), attempt);
                return Answers.seeOther(saved.assessment().path() + "/analysis");
            } catch (Failure.Refused refused) {
                alert = refused.failure().detail();
            }
        }
        return Answers.page(
                !attempt.problems().isEmpty() ? 422 : alert.isEmpty() ? 200 : Failure.CONFLICT,
                Views.analysis(new AnalysisForm(
                        saved, asSaved, typed, requireNonNull(attempt.calculation()), attempt.problems(), alert)));
    }

    private Case caseOf(Saved saved) {
        methods.get(saved.assessment().method());
        if (saved.calculation().isEmpty()) {
            throw Failure.conflict(
                    "This is an unfinished draft, so it has no result to analyse. Complete its inputs and save it.");
        }
        return methods.repeating(saved)
                .orElseThrow(
                        () -> Failure.conflict(
                                "The installed plug-in no longer gives this revision’s figures. Recalculate the assessment first."));
    }
}
