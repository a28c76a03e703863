package org.outfall.ui.web;

import io.quarkus.qute.TemplateExtension;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Dates as the pages show them, in the server's time zone. */
@TemplateExtension
final class Dates {
    private static final DateTimeFormatter WITH_TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

    private Dates() {}

    static String printed(Instant instant) {
        return WITH_TIME.format(instant.atZone(ZoneId.systemDefault()));
    }
}
