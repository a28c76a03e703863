package org.outfall.ui.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.text.Normalizer;
import org.outfall.core.input.Json;
import org.outfall.core.input.Wording;

/** The kinds of answer that routes give. */
public final class Answers {
    public static final String HTML = "text/html;charset=UTF-8";
    private static final int LONGEST_FILE_NAME = 80;

    private Answers() {}

    public static Response json(Json.Content content) {
        return Response.ok(Json.compact(content), MediaType.APPLICATION_JSON).build();
    }

    /** Renders here, on the worker thread, because a view may calculate. */
    public static Response page(TemplateInstance view) {
        return page(200, view);
    }

    public static Response page(int status, TemplateInstance view) {
        return Response.status(status)
                .type(HTML)
                .header("Cache-Control", "private, no-cache")
                .entity(bytes(view))
                .build();
    }

    /** A page that shows a secret, which no cache may keep. */
    public static Response secretPage(TemplateInstance view) {
        return Response.ok(bytes(view), HTML)
                .header("Cache-Control", "no-store")
                .build();
    }

    /** Given a string, the server would encode it a character at a time, which takes as long as rendering it. */
    private static byte[] bytes(TemplateInstance view) {
        return view.render().getBytes(UTF_8);
    }

    public static Response seeOther(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }

    /** A file named after a user's text, of which only letters and digits reach the header. */
    public static Response download(Object content, String mediaType, String title, String ending) {
        String words = Wording.shortened(title, LONGEST_FILE_NAME)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        String name = (words.isEmpty() ? "outfall" : words) + "." + ending;
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w.-]", "_");
        return Response.ok(content, mediaType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + URLEncoder.encode(name, UTF_8))
                .build();
    }
}
