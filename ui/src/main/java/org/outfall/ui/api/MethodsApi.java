package org.outfall.ui.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.outfall.core.input.Json;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.ParameterSchema;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.method.Methods;
import org.outfall.ui.web.Answers;

@Path("/api/v1")
public final class MethodsApi {
    private final Methods methods;

    MethodsApi(Methods methods) {
        this.methods = methods;
    }

    @GET
    @Path("methods")
    @Needs(Role.VIEWER)
    public Response list() {
        return Answers.json(json -> {
            json.writeStartArray();
            for (InstalledMethod method : methods.all()) {
                json.writeStartObject();
                json.writeStringField("id", method.id());
                json.writeStringField("title", method.method().title());
                json.writeStringField("question", method.method().question());
                json.writeStringField("plugin_version", method.version());
                Json.texts(json, "defaults", method.method().defaultsVersions());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    @GET
    @Path("methods/{id}")
    @Needs(Role.VIEWER)
    public Response schema(@RestPath String id) {
        return Answers.json(ParameterSchema.of(methods.get(id)));
    }
}
