package org.outfall.ui.web;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.Json;
import org.outfall.core.input.Problem;

/** Why a request gets no answer, in words that are fit to show. For programs it is an RFC 9457 problem. */
public record Failure(int status, String detail, List<Problem> errors) {
    public static final int CONFLICT = 409;
    static final String JSON = "application/problem+json";
    static final Failure NOT_JSON =
            new Failure(415, "Send the body as JSON, with the header Content-Type: application/json.");

    public Failure(int status, String detail) {
        this(status, detail, List.of());
    }

    public static Refused notFound(String detail) {
        return new Failure(404, detail).thrown();
    }

    public static Refused conflict(String detail) {
        return new Failure(CONFLICT, detail).thrown();
    }

    public static boolean isForPrograms(@Nullable String path) {
        return path != null && path.startsWith("/api/");
    }

    public Refused thrown() {
        return new Refused(this);
    }

    /** The faults to list one by one; none where the detail says it all. */
    public List<Problem> listed() {
        return errors.stream()
                .filter(problem -> !problem.field().equals("document"))
                .limit(50)
                .toList();
    }

    public String title() {
        Response.Status known = Response.Status.fromStatusCode(status);
        return known == null ? "Unprocessable Content" : known.getReasonPhrase();
    }

    byte[] json() {
        return Json.compact(json -> {
            json.writeStartObject();
            json.writeStringField("type", "about:blank");
            json.writeStringField("title", title());
            json.writeNumberField("status", status);
            json.writeStringField("detail", detail);
            if (!errors.isEmpty()) {
                InputJsonWriter.errors(json, errors);
            }
            json.writeEndObject();
        });
    }

    /** Ends a request with a failure. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Failure failure;

        private Refused(Failure failure) {
            super(failure.detail, null, false, false);
            this.failure = failure;
        }

        public Failure failure() {
            return failure;
        }
    }
}
