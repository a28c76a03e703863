package org.outfall.ui.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/** Cookies that scripts cannot read, that other sites cannot post with, and that behind TLS never travel without it. */
@Singleton
final class Cookies {
    static final String SESSION = "outfall-session";
    static final String SIGNING_IN = "outfall-signing-in";

    private final boolean secure;

    Cookies(Mode mode) {
        secure = mode.isSecure();
    }

    String read(HttpServerRequest request, String name) {
        return Optional.ofNullable(request.getCookie(prefixed(name)))
                .map(cookie -> cookie.getValue())
                .orElse("");
    }

    /** An empty value removes the cookie. */
    Response set(Response response, String name, String value) {
        return Response.fromResponse(response)
                .header(
                        "Set-Cookie",
                        prefixed(name) + "=" + value + "; Path=/; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : "")
                                + (value.isEmpty() ? "; Max-Age=0" : ""))
                .build();
    }

    private String prefixed(String name) {
        return (secure ? "__Host-" : "") + name;
    }
}
