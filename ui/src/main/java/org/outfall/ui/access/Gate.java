package org.outfall.ui.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.outfall.ui.web.Answers;
import org.outfall.ui.web.Failure;

/** Holds every request against the rule of its route. */
@Singleton
public final class Gate {
    private static final String BEARER = "Bearer ";

    private final Mode mode;
    private final Visitor visitor;
    private final Credentials credentials;
    private final Cookies cookies;

    Gate(Mode mode, Visitor visitor, Credentials credentials, Cookies cookies) {
        this.mode = mode;
        this.visitor = visitor;
        this.credentials = credentials;
        this.cookies = cookies;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    public Optional<Response> check(ResourceInfo route, HttpServerRequest request) {
        if (route.getResourceMethod().isAnnotationPresent(Open.class)) {
            return Optional.empty();
        }
        Needs rule = route.getResourceMethod().getAnnotation(Needs.class);
        if (rule == null) {
            throw new Failure(403, "This route has no rule, so nobody may use it.").thrown();
        }
        if (!mode.team() || isLocalBackup(request)) {
            return Optional.empty();
        }
        Optional<Person> person = identify(request);
        if (person.isEmpty()) {
            return Optional.of(askToSignIn(request));
        }
        visitor.recognise(person.get());
        if (!visitor.may(rule.value())) {
            throw new Failure(403, "This needs the role of " + rule.value().id() + ". Ask an administrator for it.")
                    .thrown();
        }
        return Optional.empty();
    }

    /** A token is for the API alone, so it can neither make another token nor change a password. */
    public Optional<Person> identify(HttpServerRequest request) {
        Optional<String> token = bearer(request)
                .filter(any ->
                        Failure.isForPrograms(request.path()) || request.path().startsWith("/q/"));
        return token.isPresent()
                ? credentials.holder(Credentials.Kind.TOKEN, token.get())
                : credentials.holder(Credentials.Kind.SESSION, cookies.read(request, Cookies.SESSION));
    }

    private static Optional<String> bearer(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    private boolean isLocalBackup(HttpServerRequest request) {
        return request.path().equals("/api/v1/backup.zip")
                && bearer(request)
                        .filter(key -> MessageDigest.isEqual(
                                key.getBytes(UTF_8), mode.backupKey().getBytes(UTF_8)))
                        .isPresent();
    }

    /** A form that is sent is not redirected, since that would lose what was typed. */
    private static Response askToSignIn(HttpServerRequest request) {
        boolean browsing = request.method().name().equals("GET")
                && (!Failure.isForPrograms(request.path())
                        || requireNonNullElse(request.getHeader("Accept"), "").startsWith("text/html"));
        if (browsing) {
            return Answers.seeOther("/sign-in?next=" + URLEncoder.encode(request.uri(), UTF_8));
        }
        throw new Failure(
                        401,
                        Failure.isForPrograms(request.path())
                                ? "Send a token that is in force, as the header Authorization: Bearer TOKEN."
                                : "You are signed out. Sign in on another tab, then reload this one to send what you typed again.")
                .thrown();
    }
}
