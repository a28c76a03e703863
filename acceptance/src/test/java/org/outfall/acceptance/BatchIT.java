package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class BatchIT {
    private static Path csv(String name, String text) throws IOException {
        return Product.file(name, text.getBytes(UTF_8));
    }

    private static Path wells(int rows) throws IOException {
        return csv(
                "wells.csv",
                IntStream.rangeClosed(1, rows)
                        .mapToObj(n -> "W" + n + ",16000")
                        .collect(joining("\n", "id,production_volume\n", "")));
    }

    @Test
    void aBadRowGetsItsErrorAndTheRestAreCalculatedInOrder() throws IOException {
        Path output = Product.scratch().resolve("out.csv");
        Path cases = csv(
                "cases.csv",
                Files.readString(wells(450)).replace("W2,16000", "=2+2,-1").replace("W3,16000", "W3,35274 lb/yr"));
        Product.Ended ended = Product.run("batch", "oecd-oilwell", cases, "--output", output, "--result", "sites");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.out()).contains("Rows calculated: 449. Rows with an error: 1.");
        List<String> lines = Files.readAllLines(output);
        assertThat(lines.get(0)).isEqualTo("\ufeffrow,id,error,findings,sites (sites)");
        assertThat(lines.get(2))
                .startsWith("3,'=2+2,")
                .contains("production_volume", "is negative")
                .endsWith(",");
        assertThat(IntStream.rangeClosed(3, 450))
                .allSatisfy(n -> assertThat(lines.get(n))
                        .startsWith((n + 1) + ",W" + n + ",,")
                        .endsWith(",153"));
    }

    @Test
    void aColumnThatNamesNoInputIsNeverPassedOver() throws IOException {
        Path output = Product.scratch().resolve("out.csv");
        Product.Ended ended = Product.run(
                "batch", "oecd-oilwell", csv("c.csv", "production_volume,operating_dys\n16000,10"), "--output", output);
        assertThat(ended.err()).contains("--column \"operating_dys=operating_days\"");
        assertThat(output).doesNotExist();
    }

    @Test
    void tablesComeAlongByIdIntoAWorkbookOrAZipOfReports() throws IOException {
        Path cases = csv("cases.csv", "id,title\nNorth,North lease\nSouth,\nEast,");
        String sumps = "sumps="
                + csv(
                        "sumps.csv",
                        "Case,Type,Area\nnorth,secondary,1000\nSouth,tertiary,1000\nNorth,secondary,500\nEast,secondary,wide\nWest,secondary,1");
        Path workbook = Product.scratch().resolve("out.xlsx");
        assertThat(Product.run(
                                "batch",
                                "carb-sumps",
                                cases,
                                "--table",
                                sumps,
                                "--output",
                                workbook,
                                "--result",
                                "rog_daily")
                        .err())
                .contains("sumps.csv, row 6", "no case has the id");
        var rows = Calc.read(Files.readAllBytes(workbook)).get("Results");
        assertThat(rows.stream().skip(1).map(row -> Calc.text(row, 4))).containsExactly("19.5", "6", "");
        assertThat(Calc.text(rows.get(3), 2)).contains("sumps.csv, row 5, Area");

        Path reports = workbook.resolveSibling("out.zip");
        Product.run("batch", "carb-sumps", cases, "--table", sumps, "--output", reports);
        try (ZipFile zip = new ZipFile(reports.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly("2-North.pdf", "3-South.pdf", "results.csv");
            assertThat(Pdf.text(zip.getInputStream(zip.getEntry("2-North.pdf")).readAllBytes(), 1))
                    .contains("North lease", "19.5");
        }
    }

    @Test
    void onThePageABatchShowsItsProgressAndCanBeCancelled() throws Exception {
        try (Server server = Storage.of(Storage.Kind.POSTGRESQL).serve();
                Chromium user = new Chromium(server, true)) {
            user.page.navigate("/");
            user.page.click("[href='/methods/oecd-oilwell/batch']");
            user.isAccessible();
            user.field("Cases").setInputFiles(csv("one.csv", "id;production_volume\nW1;16,000"));
            user.press("Start");
            user.shows("#faults", "decimal mark");
            user.field("Decimal mark").selectOption("point");
            user.field("Output").selectOption("csv");
            user.press("Start");
            assertThat(new String(user.download("Download the results"), UTF_8)).contains(",153,");

            user.follow("Batches");
            user.field("Cases").setInputFiles(wells(50_000));
            user.field("Output").selectOption("zip");
            user.press("Start");
            user.shows("#job", "of 50,000 rows");
            user.page.waitForFunction("() => document.querySelector('progress').value > 0");
            user.press("Cancel");
            user.shows("#job", "It was cancelled");
            user.isAccessible();
        }
    }
}
