package org.outfall.ui.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsDifference;
import org.outfall.core.input.Json;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.access.Needs;
import org.outfall.ui.access.Role;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.defaults.Stewardship;
import org.outfall.ui.method.Methods;
import org.outfall.ui.steward.Impacts;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Query;

@Path("/api/v1")
public final class DefaultsApi {
    private final Methods methods;
    private final Library library;
    private final Stewardship stewardship;
    private final Impacts impacts;

    DefaultsApi(Methods methods, Library library, Stewardship stewardship, Impacts impacts) {
        this.methods = methods;
        this.library = library;
        this.stewardship = stewardship;
        this.impacts = impacts;
    }

    @GET
    @Path("defaults/{method}")
    @Needs(Role.VIEWER)
    public Response versions(@RestPath String method) {
        Library.Shelf shelf = library.of(methods.get(method));
        return Answers.json(json -> Json.objects(json, "", shelf.versions(), version -> {
            json.writeStringField("version", version.name());
            json.writeStringField("title", version.title());
            json.writeStringField(
                    "state", version.state().toLowerCase(Locale.ROOT).replace(' ', '_'));
            json.writeBooleanField("starting", version.equals(shelf.starting()));
            if (version.made() != null) {
                json.writeStringField("based_on", version.made().basedOn());
                Json.text(json, "reason", version.made().reason());
                Json.text(json, "effective", Objects.toString(version.made().effective(), ""));
            }
        }));
    }

    @GET
    @Path("defaults/{method}/{version}")
    @Needs(Role.VIEWER)
    public Response export(@RestPath String method, @RestPath String version) {
        return Answers.download(
                library.values(methods.get(method), version).json().getBytes(UTF_8),
                MediaType.APPLICATION_JSON,
                method + " " + version,
                "json");
    }

    @PUT
    @Path("defaults/{method}/{version}")
    @Needs(Role.STEWARD)
    public Response upload(
            @RestPath String method, @RestPath String version, @RestQuery @Nullable String from, InputStream body)
            throws IOException {
        InstalledMethod of = methods.get(method);
        stewardship.upload(of, from == null ? library.of(of).starting().name() : from, version, Body.bytes(body));
        return versions(method);
    }

    @GET
    @Path("defaults/{method}/{version}/differences")
    @Needs(Role.VIEWER)
    public Response differences(@RestPath String method, @RestPath String version, @RestQuery @Nullable String from) {
        InstalledMethod of = methods.get(method);
        Defaults before =
                library.values(of, from == null ? library.of(of).starting().name() : from);
        return Answers.json(json ->
                Json.objects(json, "", DefaultsDifference.between(before, library.values(of, version)), each -> {
                    json.writeStringField("label", each.label());
                    json.writeStringField("before", each.before());
                    json.writeStringField("after", each.after());
                    json.writeStringField("citation", each.afterCitation());
                }));
    }

    @GET
    @Path("defaults/{method}/{version}/impact")
    @Needs(Role.VIEWER)
    public Response impact(@RestPath String method, @RestPath String version, @RestQuery @Nullable String page) {
        InstalledMethod of = methods.get(method);
        Impacts.Found found = impacts.of(of, library.values(of, version), Query.page(page));
        return Answers.json(json -> {
            json.writeStartObject();
            json.writeNumberField("page", found.of().terms().page());
            json.writeNumberField("total", found.of().total());
            Json.objects(json, "items", found.lines(), line -> {
                json.writeStringField("id", line.saved().assessment().id());
                json.writeNumberField("changed", line.impact().changed());
                Json.texts(json, "headlines", line.impact().headlines());
                Json.text(json, "largest", line.impact().largest());
                Json.text(json, "refusal", line.refusal());
            });
            json.writeEndObject();
        });
    }

    @POST
    @Path("defaults/{method}/{version}/publish")
    @Needs(Role.STEWARD)
    public Response publish(@RestPath String method, @RestPath String version, InputStream body) throws IOException {
        Body given = Body.of(body, "reason", "effective");
        stewardship.publish(methods.get(method), version, given.text("reason"), given.text("effective"), "");
        return versions(method);
    }

    @POST
    @Path("defaults/{method}/{version}/retire")
    @Needs(Role.STEWARD)
    public Response retire(@RestPath String method, @RestPath String version, InputStream body) throws IOException {
        stewardship.retire(methods.get(method), version, Body.of(body, "reason").text("reason"));
        return versions(method);
    }

    @POST
    @Path("defaults/{method}/{version}/choose")
    @Needs(Role.STEWARD)
    public Response choose(@RestPath String method, @RestPath String version) {
        stewardship.choose(methods.get(method), version);
        return versions(method);
    }
}
