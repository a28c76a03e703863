package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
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

    /** Posts JSON to the API, and holds the answer to a status. */
    JsonPath post(String path, String body, int status) {
        Response answer = json(body).post("/api/v1" + path);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        return answer.jsonPath();
    }

    RequestSpecification bytes(byte[] body) {
        return request().contentType("application/octet-stream").body(body);
    }

    JsonPath assessment(String id) {
        return get("/api/v1/assessments/" + id).then().statusCode(200).extract().jsonPath();
    }

    byte[] pdf(String id, int revision) {
        return get("/api/v1/assessments/" + id + "/report.pdf?revision=" + revision)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    /** The path of the link that the server printed for its administrator. */
    String invitation() throws IOException {
        Matcher link = Pattern.compile("/invitations/\\w+").matcher(Files.readString(log));
        assertThat(link.find()).isTrue();
        return link.group();
    }

    /** The most memory that the process has held at once, in MB. Linux only. */
    long peakMemory() {
        Matcher peak = Pattern.compile("VmHWM:\\s+(\\d+) kB")
                .matcher(Product.text(Path.of("/proc", String.valueOf(process.pid()), "status")));
        assertThat(peak.find()).isTrue();
        return Long.parseLong(peak.group(1)) * 1024 / 1_000_000;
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
