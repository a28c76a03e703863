package org.outfall.core.input;

/** One typed value cannot be read. The message says why and what to type; the caller knows where. */
final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1;

    UnreadableException(String message) {
        super(message, null, false, false);
    }
}
