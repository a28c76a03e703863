package org.outfall.ui.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.outfall.core.input.Limits;
import org.outfall.ui.access.Gate;
import org.outfall.ui.access.Mode;

/** Refuses what must not reach any route, and sets the headers that every answer carries. */
@Singleton
final class RequestGuard {
    private static final int BEFORE_THE_BODY_LIMIT = 500;
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1])(:\\d{1,5})?");

    // The HTML report is one file, so its styles are inline. No script is.
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Mode mode;
    private final Gate gate;

    RequestGuard(Mode mode, Gate gate) {
        this.mode = mode;
        this.gate = gate;
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, BEFORE_THE_BODY_LIMIT);
    }

    private void check(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        if (mode.isSecure()) {
            context.response().putHeader("Strict-Transport-Security", "max-age=31536000");
        }
        if (mode.team() && context.normalizedPath().startsWith("/q/metrics")) {
            context.vertx()
                    .executeBlocking(() -> gate.identify(context.request()), false)
                    .onFailure(context::fail)
                    .onSuccess(person -> answer(
                            context,
                            person.isPresent()
                                    ? refusal(context)
                                    : Optional.of(new Failure(401, "Send a token to read the metrics."))));
        } else {
            answer(context, refusal(context));
        }
    }

    private static void answer(RoutingContext context, Optional<Failure> refusal) {
        if (refusal.isEmpty()) {
            context.next();
            return;
        }
        // The body is drained, or a client that is still sending would see a reset and not the message.
        context.request().resume();
        context.response()
                .setStatusCode(refusal.get().status())
                .putHeader("Content-Type", Failure.JSON)
                .end(io.vertx.core.buffer.Buffer.buffer(refusal.get().json()));
    }

    private Optional<Failure> refusal(RoutingContext context) {
        HttpServerRequest request = context.request();
        String host = requireNonNullElse(request.getHeader("Host"), "");
        if (!mode.team() && !LOOPBACK.matcher(host).matches()) {
            return Optional.of(new Failure(403, "This Outfall answers only as localhost or 127.0.0.1."));
        }
        if (Set.of("GET", "HEAD", "OPTIONS").contains(request.method().name())) {
            return Optional.empty();
        }
        String origin = request.getHeader("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase(mode.origin())
                && (mode.isSecure() || !origin.equalsIgnoreCase("http://" + host))) {
            return Optional.of(new Failure(
                    403, "A page of another site may not write to Outfall. Behind a proxy, start it with --url."));
        }
        String length = requireNonNullElse(request.getHeader("Content-Length"), "0");
        if (!length.matches("\\d{1,18}") || Long.parseLong(length) > Limits.BYTES) {
            return Optional.of(new Failure(413, Limits.TOO_MANY_BYTES));
        }
        return wrongType(context);
    }

    /** Only forms have their token checked, so the pages take nothing else, and the API takes no form. */
    private static Optional<Failure> wrongType(RoutingContext context) {
        String type = requireNonNullElse(context.request().getHeader("Content-Type"), "")
                .toLowerCase(Locale.ROOT);
        boolean form = type.startsWith(MediaType.APPLICATION_FORM_URLENCODED)
                || type.startsWith(MediaType.MULTIPART_FORM_DATA);
        if (Failure.isForPrograms(context.request().path())) {
            return form ? Optional.of(Failure.NOT_JSON) : Optional.empty();
        }
        return form ? Optional.empty() : Optional.of(new Failure(415, "The pages take forms. Send JSON to /api/v1."));
    }
}
