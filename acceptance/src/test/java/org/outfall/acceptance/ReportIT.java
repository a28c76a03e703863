package org.outfall.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReportIT {
    private final Server server = Server.shared();

    @ParameterizedTest
    @MethodSource("org.outfall.acceptance.Examples#sample")
    void anExampleMakesAnArchivableAccessiblePdfWithItsTitleAsTyped(Path example) throws Exception {
        ObjectNode document = (ObjectNode) new ObjectMapper().readTree(example.toFile());
        String id = server.save(document.put("title", Documents.AWKWARD_TITLE).toString());
        byte[] pdf = server.get("/api/v1/assessments/" + id + "/report.pdf").asByteArray();

        assertThat(Pdf.violations(pdf)).isEmpty();
        assertThat(Pdf.text(pdf, 1)).contains(Documents.AWKWARD_TITLE, "Page 1 of", "DRAFT");
    }

    @Test
    void theValidatorHoldsAReportToBothStandards() throws Exception {
        byte[] pdf = server.pdf(server.save(Documents.sump("Untagged", 10)), 1);
        assertThat(Pdf.violations(Pdf.untagged(pdf)))
                .anyMatch(violation -> violation.contains("19005"))
                .anyMatch(violation -> violation.contains("14289"));
    }

    @Test
    void theAttachedInputsRepeatTheCalculationOnTheCommandLine() throws IOException {
        Response pdf = server.get(
                "/api/v1/assessments/" + server.save(Documents.oilWell("A/B \\\"é\\\"")) + "/report.pdf?paper=a4");
        assertThat(pdf.header("Content-Disposition")).startsWith("attachment; filename=\"A-B-e.pdf\"");

        Path inputs =
                Files.write(Product.scratch().resolve("inputs.json"), Pdf.attachment(pdf.asByteArray(), "inputs.json"));
        Product.Ended run = Product.run("run", inputs, "--format", "json");
        assertThat(new ObjectMapper()
                        .readTree(run.out())
                        .at("/results/sites/value")
                        .asInt())
                .isEqualTo(153);
    }

    @Test
    void theHtmlReportKeepsATitleAsText() {
        String id = server.save(Documents.sump(Documents.AWKWARD_TITLE, 10));
        assertThat(Jsoup.parse(server.get("/api/v1/assessments/" + id + "/report.html")
                                .asString())
                        .expectFirst("h1")
                        .text())
                .isEqualTo(Documents.AWKWARD_TITLE);
    }

    @Test
    void theFirstPageOfTheFragranceReportShowsTheLargestReleaseAndTheHighestExposure() throws IOException {
        String id = server.save(
                "{\"method\": \"oecd-fragrance\", \"inputs\": {\"production_volume\": 10000, \"vapor_pressure\": 0.1, \"molecular_weight\": 100}}");
        assertThat(Pdf.text(
                        server.get("/api/v1/assessments/" + id + "/report.pdf").asByteArray(), 1))
                .contains("container residue, at 1.25 kg/site-day", "353 mg/day");
    }

    @Test
    void theReportOfFiveHundredSamplesOpensWithItsExceedances() throws Exception {
        String samples = IntStream.rangeClosed(1, 500)
                .mapToObj(n -> "{\"sample\": \"S-%d\", \"waste_code\": 6, \"total_benzene\": %d}"
                        .formatted(n, n % 100 == 0 ? n * 2 : 20))
                .collect(joining(","));
        String id = server.save("{\"method\": \"louisiana-mpc\", \"inputs\": {\"samples\": [" + samples + "]}}");
        String first =
                Pdf.text(server.get("/api/v1/assessments/" + id + "/report.pdf").asByteArray(), 1);
        assertThat(first)
                .contains("Of 500 samples with a result, 5 exceed a limit")
                .containsSubsequence("S-500", "S-400", "S-100");
    }
}
