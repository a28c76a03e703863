package org.outfall.ui.method;

import org.outfall.ui.web.Answers;
import io.quarkus.qute.CheckedTemplate;
import jakarta.ws.rs.GET;
import org.outfall.core.input.InputDocument;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import io.quarkus.qute.TemplateInstance;

import jakarta.ws.rs.Path;

@Path("/methods")
public final class MethodPages {
    private final Methods methods;

    @CheckedTemplate(basePath = "")
    static final class Views {
        static native TemplateInstance method(MethodView view);

        private Views() {}
    }

    MethodPages(Methods methods) {
        this.methods = methods;
    }

    @GET
    @Path("{id}")
    public Response method(@RestPath String id) {
        return Answers.page(Views.method(new MethodView(methods.prepare(InputDocument.blank(methods.get(id).id())))));
    }
}
