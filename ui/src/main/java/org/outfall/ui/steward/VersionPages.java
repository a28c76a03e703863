package org.outfall.ui.steward;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.outfall.core.defaults.DefaultsDifference;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.defaults.DefaultsView;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.defaults.Stewardship;
import org.outfall.ui.defaults.Version;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Posted;

/** Browsing and comparing versions, and the decisions about those that are published. */
@Path("/")
public final class VersionPages {
    private final Methods methods;
    private final Library library;
    private final Stewardship stewardship;

    @CheckedTemplate(basePath = "defaults")
    static final class Views {
        static native TemplateInstance all(List<Library.Shelf> shelves);

        static native TemplateInstance versions(Library.Shelf shelf, Posted posted);

        static native TemplateInstance version(
                Library.Shelf shelf, Version version, DefaultsView values, Posted posted);

        static native TemplateInstance differences(
                Library.Shelf shelf, String from, String to, List<DefaultsDifference> differences);

        private Views() {}
    }

    VersionPages(Methods methods, Library library, Stewardship stewardship) {
        this.methods = methods;
        this.library = library;
        this.stewardship = stewardship;
    }

    @GET
    @Path("defaults")
    @Needs(Role.VIEWER)
    public Response all() {
        return Answers.page(Views.all(methods.all().stream().map(library::of).toList()));
    }

    @GET
    @Path("defaults/{method}")
    @Needs(Role.VIEWER)
    public Response versions(
            @RestPath String method, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        InstalledMethod of = methods.get(method);
        return Answers.page(
                from == null || to == null
                        ? Views.versions(library.of(of), Posted.NOTHING)
                        : Views.differences(
                                library.of(of),
                                from,
                                to,
                                DefaultsDifference.between(library.values(of, from), library.values(of, to))));
    }

    @POST
    @Path("defaults/{method}")
    @Needs(Role.STEWARD)
    public Response copy(@RestPath String method, ServerRequestContext request) {
        Posted posted = new Posted(request);
        String name = posted.text("name").strip();
        return posted.attempt(
                () -> stewardship.copy(methods.get(method), posted.text("from"), name),
                "/defaults/" + method + "/" + name + "/edit",
                refused -> Views.versions(library.of(methods.get(method)), refused));
    }

    @GET
    @Path("defaults/{method}/{version}")
    @Needs(Role.VIEWER)
    public Response version(@RestPath String method, @RestPath String version) {
        return Answers.page(view(method, version, Posted.NOTHING));
    }

    @POST
    @Path("defaults/{method}/{version}/retire")
    @Needs(Role.STEWARD)
    public Response retire(@RestPath String method, @RestPath String version, ServerRequestContext request) {
        Posted posted = new Posted(request);
        return posted.attempt(
                () -> stewardship.retire(methods.get(method), version, posted.text("reason")),
                "/defaults/" + method,
                refused -> view(method, version, refused));
    }

    @POST
    @Path("defaults/{method}/{version}/choose")
    @Needs(Role.STEWARD)
    public Response choose(@RestPath String method, @RestPath String version) {
        stewardship.choose(methods.get(method), version);
        return Answers.seeOther("/defaults/" + method);
    }

    private TemplateInstance view(String method, String name, Posted posted) {
        Library.Shelf shelf = library.of(methods.get(method));
        return Views.version(
                shelf, shelf.get(name), new DefaultsView(library.values(shelf.method(), shelf.get(name))), posted);
    }
}
