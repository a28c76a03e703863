package org.outfall.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Qute engine for the report's frame and for plug-ins' templates. */
final class Templates {
    private static final long TIMEOUT_MILLIS = 120_000;

    // Qute escapes nothing unless the engine has this mapper and the template has this variant.
    private static final Variant HTML = Variant.forContentType(Variant.TEXT_HTML);
    private static final Engine ENGINE = Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .strictRendering(true)
            .removeStandaloneLines(true)
            .timeout(TIMEOUT_MILLIS)
            .build();

    private static final Map<String, Template> PARSED = new ConcurrentHashMap<>();
    private static final String FRAME = resource("frame.html");

    /** Kept out of the frame, where Qute would read its braces as expressions. */
    private static final String STYLE = resource("report.css");

    private Templates() {}

    static String frame(ReportView view) {
        return render(FRAME, view);
    }

    static String render(String template, Object data) {
        return PARSED.computeIfAbsent(template, text -> ENGINE.parse(text, HTML))
                .render(data);
    }

    static RawString style(Paper paper) {
        return new RawString("@page { size: " + paper.id() + "; }\n" + STYLE);
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
