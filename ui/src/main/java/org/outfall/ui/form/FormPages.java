package org.outfall.ui.form;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Attempt;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Posted;
import org.outfall.ui.web.Query;

/** The routes of the form. A post from htmx gets the parts that changed; any other gets the whole page. */
@Path("/")
public final class FormPages {
    private static final Turns LIVE = new Turns(2 * Runtime.getRuntime().availableProcessors(), Duration.ofSeconds(2));

    private final Methods methods;
    private final Assessments assessments;
    private final Forms forms;
    private final Loading loading;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance form(FormView form);

        static native TemplateInstance live(FormView form);

        private Views() {}
    }

    private final Visitor visitor;

    FormPages(Methods methods, Assessments assessments, Forms forms, Loading loading, Visitor visitor) {
        this.loading = loading;
        this.visitor = visitor;
        this.methods = methods;
        this.assessments = assessments;
        this.forms = forms;
    }

    @GET
    @Path("methods/{id}/new")
    @Needs(Role.ASSESSOR)
    public Response start(@RestPath String id, @RestQuery @Nullable String example) {
        InstalledMethod method = methods.get(id);
        InputDocument document =
                example == null ? InputDocument.blank(id) : method.examples().get(example);
        if (document == null) {
            throw Failure.notFound(Wording.unknown(
                    "example", String.valueOf(example), method.examples().keySet()));
        }
        return Answers.page(Views.form(forms.open(document, null)));
    }

    @POST
    @Path("methods/{id}/new")
    @Needs(Role.ASSESSOR)
    public Response editNew(@RestPath String id, @RestHeader("HX-Request") boolean live, ServerRequestContext request) {
        return answer(methods.get(id), new Posted(request), null, live);
    }

    @GET
    @Path("assessments/{id}")
    @Needs(Role.VIEWER)
    public Response open(@RestPath String id, @RestQuery @Nullable String revision) {
        Saved latest = assessments.latest(id);
        if (!visitor.isAssessor() || !methods.has(latest.assessment().method())) {
            return Answers.seeOther(latest.assessment().path() + "/revisions/"
                    + latest.revision().number());
        }
        Saved shown = revision == null ? latest : assessments.open(id, Query.revision(revision));
        return Answers.page(Views.form(forms.open(shown.document(), latest)));
    }

    @POST
    @Path("assessments/{id}")
    @Needs(Role.ASSESSOR)
    public Response edit(@RestPath String id, @RestHeader("HX-Request") boolean live, ServerRequestContext request) {
        Posted posted = new Posted(request);
        Saved base = assessments.open(id, posted.count("revision"));
        return answer(methods.get(base.assessment().method()), posted, base, live);
    }

    private Response answer(InstalledMethod method, Posted posted, @Nullable Saved base, boolean live) {
        return live ? LIVE.take(() -> act(method, posted, base, true)) : act(method, posted, base, false);
    }

    private Response act(InstalledMethod method, Posted posted, @Nullable Saved base, boolean live) {
        if (Loading.isUnderWay(posted)) {
            return loading.resume(method, posted, base);
        }
        FormView form = forms.read(method, posted, base);
        return form.command().is(Command.LOAD) ? loading.begin(form, posted) : answer(form, live);
    }

    private Response answer(FormView form, boolean live) {
        if (live) {
            return Answers.page(Views.live(form));
        }
        if (!form.command().is(Command.SAVE) && !form.command().is(Command.DUPLICATE)) {
            return Answers.page(Views.form(form));
        }
        try {
            return Answers.seeOther(save(form).assessment().path());
        } catch (InputRefusedException refused) {
            return Answers.page(
                    422,
                    Views.form(form.with(
                            new Alert("Not saved. " + refused.problems().get(0).message(), List.of()))));
        } catch (Failure.Refused refused) {
            Failure failure = refused.failure();
            Saved base = form.base();
            return Answers.page(
                    failure.status(),
                    Views.form(
                            base != null && failure.status() == Failure.CONFLICT
                                    ? forms.merge(
                                            form,
                                            base,
                                            assessments.latest(base.assessment().id()))
                                    : form.with(new Alert(
                                            failure.detail() + " What you typed is still here.", List.of()))));
        }
    }

    private Saved save(FormView form) {
        Saved base = form.base();
        Attempt attempt = Analyst.complete(form.attempt());
        if (base == null) {
            return assessments.create(attempt);
        }
        return form.command().is(Command.DUPLICATE)
                ? assessments.duplicate(base, attempt)
                : assessments.revise(base.assessment().id(), base.revision().number(), attempt);
    }
}
