package org.outfall.ui.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Limits;

/** The fields of a form, and why it was refused if it was. A page is drawn again from it, so nothing typed is lost. */
public final class Posted {
    /** For a page that has not been sent yet. */
    public static final Posted NOTHING = new Posted(null, null);

    private final @Nullable FormData fields;
    private final @Nullable Failure failure;

    /** A file that was chosen. */
    @SuppressWarnings("ArrayRecordComponent") // it is read once, and never compared
    public record Upload(String name, byte[] bytes) {}

    public Posted(ServerRequestContext request) {
        this(((ResteasyReactiveRequestContext) request).getFormData(), null);
    }

    private Posted(@Nullable FormData fields, @Nullable Failure failure) {
        this.fields = fields;
        this.failure = failure;
    }

    private Optional<FormValue> field(String name) {
        return Optional.ofNullable(fields).map(all -> all.getFirst(name));
    }

    public boolean has(String name) {
        return field(name).isPresent();
    }

    public Optional<String> typed(String name) {
        return field(name).filter(value -> !value.isFileItem()).map(FormValue::getValue);
    }

    /** The field's text; empty if there is no such field. */
    public String text(String name) {
        return textOr(name, "");
    }

    public String textOr(String name, String otherwise) {
        return typed(name).orElse(otherwise);
    }

    /** A count that the page itself put in the form; 0 if it is missing or damaged. */
    public int count(String name) {
        String text = text(name);
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    public Optional<Upload> file(String name) {
        return field(name)
                .filter(value -> value.isFileItem()
                        && !requireNonNullElse(value.getFileName(), "").isEmpty())
                .map(value -> {
                    try (InputStream in = value.getFileItem().getInputStream()) {
                        return new Upload(value.getFileName(), Limits.read(in));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    public Upload requiredFile(String name) {
        return file(name).orElseThrow(() -> InputRefusedException.at(name, "File", "Choose a file."));
    }

    public @Nullable Failure failure() {
        return failure;
    }

    /** Does what the form asks. If that is refused, the answer is the page again, from this form with its failure. */
    public Response attempt(Supplier<Response> action, Function<Posted, TemplateInstance> again) {
        try {
            return action.get();
        } catch (Failure.Refused | InputRefusedException e) {
            Failure refusal = Failures.failureOf(e);
            return Answers.page(refusal.status(), again.apply(new Posted(fields, refusal)));
        }
    }

    /** As above, for an action that then leads to another page. */
    public Response attempt(Runnable action, String next, Function<Posted, TemplateInstance> again) {
        return attempt(
                () -> {
                    action.run();
                    return Answers.seeOther(next);
                },
                again);
    }
}
