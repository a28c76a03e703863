package org.outfall.core.run;

import static java.util.Objects.requireNonNullElse;

import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;

/** A plug-in's code or template is at fault, and not the input. The message names the method and is fit to show. */
public final class MethodFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MethodFailedException(InstalledMethod method, Throwable cause) {
        this(method.id(), method.version(), cause);
    }

    public MethodFailedException(String method, String version, Throwable cause) {
        super(
                "The plug-in of " + method + " (version " + version + ") failed: "
                        + Wording.shortened(messageOf(cause), 300)
                        + ". Tell its maintainers.",
                cause);
    }

    /** What went wrong, from beneath the exceptions that only pass another on, as templates and reflection do. */
    public static String messageOf(Throwable failure) {
        Throwable cause = failure.getCause();
        String message = failure.getMessage();
        return cause != null && (message == null || message.equals(cause.toString()))
                ? messageOf(cause)
                : requireNonNullElse(message, failure.toString());
    }
}
