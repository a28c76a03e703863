package org.outfall.ui.steward;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Method;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsDifference;
import org.outfall.core.defaults.DefaultsForm;
import org.outfall.core.defaults.DefaultsReader;
import org.outfall.core.input.Problem;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.defaults.Stewardship;
import org.outfall.ui.defaults.Version;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Posted;
import org.outfall.ui.web.Query;

/** Editing a draft, seeing its impact, and publishing it. */
@Path("/")
public final class DraftPages {
    private final Methods methods;
    private final Library library;
    private final Stewardship stewardship;
    private final Impacts impacts;

    @CheckedTemplate(basePath = "defaults")
    static final class Views {
        static native TemplateInstance edit(Method method, Version version, DefaultsForm form, Posted posted);

        static native TemplateInstance impact(
                Method method,
                Version version,
                List<DefaultsDifference> differences,
                List<Problem> obstacles,
                Impacts.Found found,
                String today,
                Posted posted);

        private Views() {}
    }

    DraftPages(Methods methods, Library library, Stewardship stewardship, Impacts impacts) {
        this.methods = methods;
        this.library = library;
        this.stewardship = stewardship;
        this.impacts = impacts;
    }

    @GET
    @Path("defaults/{method}/{version}/edit")
    @Needs(Role.STEWARD)
    public Response edit(@RestPath String method, @RestPath String version) {
        Version found = library.of(methods.get(method)).get(version);
        return found.isDraft()
                ? Answers.page(editor(methods.get(method), version, Posted.NOTHING))
                : Answers.seeOther(found.path());
    }

    @POST
    @Path("defaults/{method}/{version}/edit")
    @Needs(Role.STEWARD)
    public Response save(@RestPath String method, @RestPath String version, ServerRequestContext request) {
        InstalledMethod of = methods.get(method);
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> stewardship.save(
                        of,
                        version,
                        new DefaultsForm(library.values(of, version), posted::typed).read(),
                        posted.text("seen")),
                library.of(of).get(version).path() + (posted.has("next") ? "/impact" : "/edit"),
                refused -> editor(of, version, refused));
    }

    @POST
    @Path("defaults/{method}/{version}/upload")
    @Needs(Role.STEWARD)
    public Response upload(@RestPath String method, @RestPath String version, ServerRequestContext request) {
        InstalledMethod of = methods.get(method);
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> stewardship.save(
                        of,
                        version,
                        DefaultsReader.whole(posted.requiredFile("file").bytes()),
                        ""),
                library.of(of).get(version).path() + "/impact",
                refused -> editor(of, version, refused));
    }

    @POST
    @Path("defaults/{method}/{version}/discard")
    @Needs(Role.STEWARD)
    public Response discard(@RestPath String method, @RestPath String version) {
        stewardship.discard(methods.get(method), version);
        return Answers.seeOther("/defaults/" + method);
    }

    @GET
    @Path("defaults/{method}/{version}/impact")
    @Needs(Role.VIEWER)
    public Response impact(@RestPath String method, @RestPath String version, @RestQuery @Nullable String page) {
        return Answers.page(impact(methods.get(method), version, Query.page(page), Posted.NOTHING));
    }

    @POST
    @Path("defaults/{method}/{version}/publish")
    @Needs(Role.STEWARD)
    public Response publish(@RestPath String method, @RestPath String version, ServerRequestContext request) {
        InstalledMethod of = methods.get(method);
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> {
                    stewardship.publish(
                            of, version, posted.text("reason"), posted.text("effective"), posted.text("seen"));
                    if (posted.has("choose")) {
                        stewardship.choose(of, version);
                    }
                },
                "/defaults/" + method,
                refused -> impact(of, version, 1, refused));
    }

    private TemplateInstance editor(InstalledMethod method, String name, Posted posted) {
        Version version = library.of(method).get(name);
        if (version.made() == null) {
            throw Failure.conflict("Version " + name + " is the plug-in's, and never changes. Copy it to a new draft.");
        }
        return Views.edit(
                method.method(), version, new DefaultsForm(library.values(method, version), posted::typed), posted);
    }

    private TemplateInstance impact(InstalledMethod method, String name, int page, Posted posted) {
        Version version = library.of(method).get(name);
        Defaults values = library.values(method, version);
        return Views.impact(
                method.method(),
                version,
                version.made() == null
                        ? List.of()
                        : DefaultsDifference.between(
                                library.values(method, version.made().basedOn()), values),
                version.isDraft() ? stewardship.obstacles(method, version) : List.of(),
                impacts.of(method, values, page),
                LocalDate.now(ZoneId.systemDefault()).toString(),
                posted);
    }
}
