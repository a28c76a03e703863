package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Times the warm server over HTTP. It holds no time to a limit; docs/performance.md has the figures. */
class ServerBenchmark {
    private final Server server = Server.shared();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void aCalculationAndAPdfOfTheFirstExampleOfEachMethod() throws Exception {
        Set<String> seen = new HashSet<>();
        for (Path example : ReportIT.examples()) {
            String document = Files.readString(example);
            String method = new ObjectMapper().readTree(document).path("method").asText();
            if (seen.add(method)) {
                HttpRequest calculation = request("/api/v1/calculations")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(document))
                        .build();
                Timing.of(300, 300, () -> send(calculation)).print("Calculation, " + method);
                HttpRequest pdf = request("/api/v1/assessments/" + server.save(document) + "/report.pdf")
                        .build();
                Timing.of(10, 20, () -> send(pdf)).print("PDF, " + method);
            }
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(server.url + path));
    }

    private void send(HttpRequest request) throws Exception {
        assertThat(client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(200);
    }
}
