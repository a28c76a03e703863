package org.outfall.ui.method;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.outfall.core.input.InputDocument;
import org.outfall.core.plugin.Plugin;
import org.outfall.core.run.Host;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.assessment.Search;
import org.outfall.ui.web.Answers;

@Path("/")
public final class MethodPages {
    private final Methods methods;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance method(MethodView view, boolean ranks);

        static native TemplateInstance plugins(List<Plugin> plugins, String version);

        private Views() {}
    }

    private final Search search;

    MethodPages(Methods methods, Search search) {
        this.search = search;
        this.methods = methods;
    }

    @GET
    @Path("methods/{id}")
    @Needs(Role.VIEWER)
    public Response method(@RestPath String id) {
        return Answers.page(Views.method(
                new MethodView(
                        methods.prepare(InputDocument.blank(methods.get(id).id()))),
                !search.rankGroups(id).isEmpty()));
    }

    @GET
    @Path("plugins")
    @Needs(Role.VIEWER)
    public Response plugins() {
        return Answers.page(Views.plugins(methods.plugins(), Host.version()));
    }
}
