package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A running {@code outfall serve}. */
final class Server implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("http://[\\d.]+:(\\d+)");
    private static Server shared;

    final Path data;
    final Path log;
    final String url;
    final int port;
    private final Process process;

    Server(Path data, Object... options) {
        this(
                data,
                Product.command(Stream.concat(Stream.of("serve", "--port", 0, "--data", data), Arrays.stream(options))
                        .toArray()));
    }

    Server(Path data, ProcessBuilder command) {
        this.data = data;
        log = Product.scratch().resolve("server.log");
        try {
            process = command.redirectError(log.toFile()).start();
            String line = String.valueOf(process.inputReader(UTF_8).readLine());
            Matcher address = ADDRESS.matcher(line);
            if (!address.find()) {
                process.destroyForcibly();
                throw new AssertionError("The server did not start: " + line + " " + Files.readString(log));
            }
            url = address.group();
            port = Integer.parseInt(address.group(1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One server for all the tests that neither stop it nor need it empty. */
    static synchronized Server shared() {
        if (shared == null) {
            shared = new Server(Product.scratch());
            Runtime.getRuntime().addShutdownHook(new Thread(shared::kill));
        }
        return shared;
    }

    RequestSpecification request() {
        return RestAssured.given().baseUri(url).redirects().follow(false);
    }

    RequestSpecification json(String body) {
        return request().contentType("application/json").body(body.getBytes(UTF_8));
    }

    Response get(String path) {
        return request().urlEncodingEnabled(false).get(path);
    }

    /** Saves a document, and gives the id of the assessment. */
    String save(String document) {
        return json(document)
                .post("/api/v1/assessments")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
