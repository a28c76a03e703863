package org.outfall.ui.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonWriter;

/** The main job, done once on a scratch server, so that {@code outfall tune} archives the classes that it loads. */
final class Rehearsal {
    private final URI server;

    Rehearsal(URI server) {
        this.server = server;
    }

    void run(InputDocument example) throws IOException {
        String saved = save(example);
        for (String path : List.of("/", saved.replace("/api/v1", ""), saved, saved + "/report.pdf")) {
            try (InputStream answer = open(path).getInputStream()) {
                answer.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Gives the assessment's address in the API. */
    private String save(InputDocument example) throws IOException {
        HttpURLConnection post = open("/api/v1/assessments");
        post.setRequestProperty("Content-Type", "application/json");
        post.setDoOutput(true);
        try (OutputStream body = post.getOutputStream()) {
            body.write(InputJsonWriter.compact(example));
        }
        post.getInputStream().close();
        return Objects.requireNonNull(post.getHeaderField("Location"));
    }

    private HttpURLConnection open(String path) throws IOException {
        return (HttpURLConnection) server.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
    }
}
