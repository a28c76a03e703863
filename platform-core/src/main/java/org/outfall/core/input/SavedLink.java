package org.outfall.core.input;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number taken from a saved assessment, as a document holds it: {@code 0.0502 from 3k9f@2 Its title}. */
public record SavedLink(String number, String assessment, int revision, String title) {
    private static final Pattern TEXT = Pattern.compile("(\\S{1,40}) from (\\w{1,20})@(\\d{1,9})(?: (.{0,300}))?");

    public static Optional<SavedLink> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new SavedLink(
                        parts.group(1),
                        parts.group(2),
                        Integer.parseInt(parts.group(3)),
                        requireNonNullElse(parts.group(4), "")))
                : Optional.empty();
    }

    public String name() {
        return assessment + "@" + revision;
    }

    public String text() {
        return (number + " from " + name() + " " + title).strip();
    }

    public String describe() {
        return "“" + title + "”, assessment " + assessment + ", revision " + revision;
    }
}
