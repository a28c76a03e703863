package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The fragrance example in Outfall, and as our workbook in LibreOffice Calc, in the same run. */
class CalcBenchmark {
    private static final String EXAMPLE = Documents.fragrance(10_000, "");

    private static List<Path> workbook() throws IOException {
        Path input = Product.file("case.json", EXAMPLE.getBytes(UTF_8));
        Path output = input.resolveSibling("case.xlsx");
        assertThat(Product.run("run", input, "--output", output).status()).isZero();
        return List.of(Calc.stripped(Files.readAllBytes(output), "case", (sheet, xml) -> xml));
    }

    @Test
    void fromInputsToASavedAssessmentAndItsPdf() throws Exception {
        List<Path> workbook = workbook();
        Timing calc = Timing.of(1, 7, () -> Calc.convert("pdf", workbook)).print("Calc: workbook to PDF");
        try (Server server = new Server(Product.scratch())) {
            AtomicInteger volume = new AtomicInteger(10_000);
            Timing ours = Timing.of(150, 30, () -> {
                        byte[] saved = Http.post(
                                server, "/api/v1/assessments", Documents.fragrance(volume.incrementAndGet(), ""));
                        Http.get(
                                server,
                                "/api/v1/assessments/"
                                        + new ObjectMapper()
                                                .readTree(saved)
                                                .path("id")
                                                .asText() + "/report.pdf");
                    })
                    .print("Warm server: save a new case and make its PDF");
            Timing.print("Faster than Calc, to PDF", calc.median() / ours.median(), "times");
            Timing.print("Server's peak memory after those PDFs", (double) server.peakMemory(), "MB");
        }
    }

    @Test
    void aColdRunToJson() throws Exception {
        List<Path> workbook = workbook();
        Path input = Product.file("case.json", EXAMPLE.getBytes(UTF_8));
        Timing calc = Timing.of(1, 7, () -> Calc.convert("csv", workbook)).print("Calc: recompute the workbook");
        Timing ours = Timing.of(
                        1,
                        15,
                        () -> assertThat(Product.run("run", input, "--format", "json")
                                        .status())
                                .isZero())
                .print("outfall run to JSON, cold");
        Timing.print("Faster than Calc, to figures", calc.median() / ours.median(), "times");
    }
}
