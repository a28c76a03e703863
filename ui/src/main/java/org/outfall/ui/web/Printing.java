package org.outfall.ui.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What templates call on plain values. Dates are in the server's time zone. */
@TemplateExtension
final class Printing {
    private static final DateTimeFormatter WITH_TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

    private Printing() {}

    static String printed(Instant instant) {
        return WITH_TIME.format(instant.atZone(ZoneId.systemDefault()));
    }

    static String printed(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH).format(date);
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
