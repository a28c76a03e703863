package org.outfall.ui.results;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.core.calculation.Steps;
import org.outfall.core.input.InputDocument;
import org.outfall.core.report.StepView;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

/** A revision as it was saved. It needs no plug-in, and cannot be edited. */
@Path("/")
public final class RevisionPage {
    private final Assessments assessments;
    private final Methods methods;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance revision(
                Saved saved,
                boolean installed,
                List<Typed> inputs,
                @Nullable ResultsView results,
                @Nullable WhyView why);

        private Views() {}
    }

    /** An input as it was typed, and the default that it replaces, if any. */
    public record Typed(String label, String text, String replaces, String reason) {}

    RevisionPage(Assessments assessments, Methods methods) {
        this.assessments = assessments;
        this.methods = methods;
    }

    @GET
    @Path("assessments/{id}/revisions/{number}")
    @Needs(Role.VIEWER)
    public Response revision(@RestPath String id, @RestPath String number, @RestQuery @DefaultValue("") String why) {
        Saved saved = assessments.open(id, Query.revision(number));
        Optional<ResultsView> results =
                saved.calculation().map(calculation -> new ResultsView(calculation, saved.template()));
        return Answers.page(Views.revision(
                saved,
                methods.has(saved.assessment().method()),
                inputs(saved),
                results.orElse(null),
                results.flatMap(view -> view.why(why)).orElse(null)));
    }

    private static List<Typed> inputs(Saved saved) {
        InputDocument document = saved.document();
        Optional<Steps> steps = saved.calculation().map(Steps::new);
        return document.inputs().keySet().stream()
                .map(id -> {
                    Optional<StepView> step = steps.flatMap(all -> all.find(id).map(found -> new StepView(found, all)));
                    int rows = document.rows(id).size();
                    return new Typed(
                            step.map(StepView::label)
                                    .or(() -> saved.calculation()
                                            .flatMap(all -> all.table(id))
                                            .map(table -> table.title()))
                                    .orElse(id),
                            rows > 0
                                    ? Figures.exact(rows) + (rows == 1 ? " row" : " rows")
                                    : step.map(StepView::value).orElse(document.typed(id)),
                            steps.flatMap(all -> all.replacedBy(id)).orElse(""),
                            document.reasons().getOrDefault(id, ""));
                })
                .toList();
    }
}
