package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewIT {
    private final Server server = Server.shared();

    @Test
    void aReplacedDefaultNeedsItsReasonFirst() {
        String document =
                "{\"method\": \"oecd-oilwell\", \"inputs\": {\"production_volume\": 16000, \"operating_days\": 300}%s}";
        String id = server.save(document.formatted(""));
        for (String step : List.of("/submit", "/issue")) {
            assertThat(server.post("/assessments/" + id + step, "", 422).getList("errors.field"))
                    .containsExactly("reasons.operating_days");
        }
        server.json(document.formatted(", \"reasons\": {\"operating_days\": \"Winter\"}"))
                .put("/api/v1/assessments/" + id);
        server.post("/assessments/" + id + "/submit?revision=1", "", 409);
        assertThat(server.post("/assessments/" + id + "/submit?revision=2", "", 200)
                        .getString("status"))
                .isEqualTo("submitted");
    }

    @Test
    void anIssuedReportKeepsItsBytesWhenALaterOneSupersedesIt() throws Exception {
        String id = server.save(Documents.sump("Twice issued", 1000));
        JsonPath first = server.post("/assessments/" + id + "/issue", "", 200);
        byte[] pdf = server.pdf(id, 1);
        assertThat(Pdf.sha256(pdf)).isEqualTo(first.getString("pdf_sha256"));
        assertThat(Pdf.text(pdf))
                .contains("Issued " + first.getString("report_number"))
                .doesNotContain("DRAFT");
        server.post("/assessments/" + id + "/issue", "", 409);

        server.json(Documents.sump("Twice issued", 2000)).put("/api/v1/assessments/" + id);
        assertThat(server.assessment(id).getList("revisions.status")).containsExactly("draft", "issued");
        JsonPath second = server.post("/assessments/" + id + "/issue", "", 200);
        assertThat(second.getList("revisions.status")).containsExactly("issued", "superseded");
        assertThat(second.getList("revisions.report_number")).doesNotHaveDuplicates();
        assertThat(server.pdf(id, 1)).isEqualTo(pdf);
        JsonPath verdict = server.bytes(pdf).post("/api/v1/verifications").jsonPath();
        assertThat(Stream.of("agrees", "issued_here", "superseded").map(verdict::getBoolean))
                .containsOnly(true);
        assertThat(server.get("/api/v1/audit?subject=" + id).jsonPath().getList("action"))
                .containsSubsequence(
                        "Superseded revision 1",
                        "Issued revision 2",
                        "Saved revision 2",
                        "Issued revision 1",
                        "Saved revision 1");
    }

    @Test
    void aChangeEndsASubmission() {
        String id = server.save(Documents.sump("Taken back", 1000));
        server.post("/assessments/" + id + "/submit", "", 200);
        server.post("/assessments/" + id + "/return", "", 422);
        server.json(Documents.sump("Taken back", 2000)).put("/api/v1/assessments/" + id);
        assertThat(server.assessment(id).getList("revisions.status")).containsOnly("draft");
        server.post("/assessments/" + id + "/return", "{\"comment\": \"Too late\"}", 409);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs.json   | "1000"        | "500"         | rog_daily is 13
            inputs.json   | Verified      | Retitled      | not those that the attached results
            results.json  | "value":13    | "value":12    | rog_daily is 12
            results.json  | "area":1000   | "area":100    | sumps.1.area is 100
            defaults.json | 0.097         | 0.001         | in the attached defaults
            """)
    void verifyFailsOnAnAlteredAttachment(String name, String from, String to, String difference) throws Exception {
        String id = server.save(Documents.sump("Verified", 1000));
        server.post("/assessments/" + id + "/issue", "", 200);
        byte[] altered = Pdf.altered(server.pdf(id, 1), name, text -> text.replace(from, to));

        Product.Ended ended = Product.run("verify", Product.file("report.pdf", altered));
        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.out()).contains("does not agree", difference);
        JsonPath verdict = server.bytes(altered).post("/api/v1/verifications").jsonPath();
        assertThat(Stream.of("agrees", "issued_here").map(verdict::getBoolean)).containsOnly(false);
    }

    @Test
    void verifyFailsWhenEveryAttachmentIsSwappedForAnotherCase() throws Exception {
        byte[] pdf = server.pdf(server.save(Documents.sump("Swapped", 1000)), 1);
        byte[] other = server.pdf(server.save(Documents.sump("Swapped", 7777)), 1);
        for (String name : List.of("inputs.json", "results.json")) {
            String text = new String(Pdf.attachment(other, name), UTF_8);
            pdf = Pdf.altered(pdf, name, before -> text);
        }
        assertThat(server.bytes(pdf).post("/api/v1/verifications").jsonPath().getString("differences"))
                .contains("first pages do not show 101");
    }

    @Test
    void verifyTakesWhatRunWroteAndRefusesAnythingElse() throws IOException {
        Path pdf = Product.scratch().resolve("report.pdf");
        String json = Product.run(
                        "run", "oecd-oilwell", "--set", "production_volume=16000", "--format", "json", "--output", pdf)
                .out();
        assertThat(Product.run("verify", pdf).out()).contains("It agrees");
        assertThat(Product.run("verify", Product.file("r.json", json.getBytes(UTF_8)))
                        .status())
                .isZero();
        assertThat(Product.run(
                                "verify",
                                Product.file(
                                        "r.json",
                                        json.replace("\"value\":153", "\"value\":15")
                                                .getBytes(UTF_8)))
                        .status())
                .isEqualTo(1);
        for (String junk : List.of("%PDF-1.7 cut short", "{}", "", "[")) {
            assertThat(server.bytes(junk.getBytes(UTF_8))
                            .post("/api/v1/verifications")
                            .statusCode())
                    .isIn(400, 422);
        }
    }

    @Test
    void anAssessmentMovesWholeToAnotherOutfall() throws Exception {
        try (Server source = new Server(Product.scratch())) {
            String id = Archive.fill(source);
            byte[] exported =
                    source.get("/api/v1/assessments/" + id + "/export.zip").asByteArray();
            server.bytes(exported).post("/api/v1/imports").then().statusCode(201);
            Archive.isWhole(server, id);
            assertThat(server.assessment(id).getList("revisions"))
                    .isEqualTo(source.assessment(id).getList("revisions"));
            assertThat(server.bytes(source.pdf(id, 1))
                            .post("/api/v1/verifications")
                            .jsonPath()
                            .getBoolean("issued_here"))
                    .isFalse();
            assertThat(server.bytes(exported).post("/api/v1/imports").<String>path("id"))
                    .isNotNull()
                    .isNotEqualTo(id);
            assertThat(server.bytes(Arrays.copyOf(exported, exported.length / 2))
                            .post("/api/v1/imports")
                            .statusCode())
                    .isEqualTo(422);
        }
    }

    @Test
    void anImportedTemplateIsKeptButNotRun() throws Exception {
        byte[] exported = server.get("/api/v1/assessments/" + server.save(Documents.sump("Foreign", 1)) + "/export.zip")
                .asByteArray();
        byte[] template = "<p>It ran: {r.text('rog_daily')}</p>".getBytes(UTF_8);
        Path file = Product.file("export.zip", exported);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.write(zip.getPath("content", Pdf.sha256(template)), template);
            Path manifest = zip.getPath("assessment.json");
            Files.writeString(
                    manifest,
                    Files.readString(manifest).replaceAll("(\"template\" : \")\\w+", "$1" + Pdf.sha256(template)));
        }
        String id =
                server.bytes(Files.readAllBytes(file)).post("/api/v1/imports").path("id");
        assertThat(server.get("/api/v1/assessments/" + id + "/report.html").asString())
                .contains("not installed here")
                .doesNotContain("It ran");
    }

    @Test
    void theOneUserOfPersonalModeSetsTheLetterheadAttachesIssuesAndVerifies() throws Exception {
        Path logo = Product.scratch().resolve("logo.png");
        ImageIO.write(new BufferedImage(300, 100, BufferedImage.TYPE_INT_ARGB), "png", logo.toFile());
        try (Server own = new Server(Product.scratch());
                Chromium user = new Chromium(own, true)) {
            String id = own.save(Documents.sump("Filed", 1000));
            user.page.navigate("/settings");
            user.field("Agency").fill("Air Board");
            user.field("Logo").setInputFiles(logo);
            user.field("Paper").selectOption("a4");
            user.field("Report numbers").fill("AB-{n}");
            user.press("Save");
            user.shows("[role=status]", "Saved");
            user.isAccessible();

            user.page.navigate("/assessments/" + id);
            user.follow("Issue it");
            user.field("Document to attach").setInputFiles(Product.file("Étude µ.txt", "Notes".getBytes(UTF_8)));
            user.press("Attach");
            user.press("Issue the report");
            byte[] pdf = user.download("Download the issued PDF");
            assertThat(Pdf.text(pdf)).contains("Air Board", "Issued AB-0001", "Étude µ.txt");
            assertThat(Pdf.violations(pdf)).isEmpty();
            try (PDDocument document = Loader.loadPDF(pdf)) {
                assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(595f, within(1f));
                assertThat(document.getPage(0).getResources().getXObjectNames())
                        .anyMatch(document.getPage(0).getResources()::isImageXObject);
            }
            user.isAccessible();

            user.follow("Verify");
            user.field("Report").setInputFiles(Product.file("report.pdf", pdf));
            user.press("Verify");
            user.shows("#verdict", "These bytes were issued here");
            user.isAccessible();
            user.follow("Audit log");
            user.isAccessible();
        }
    }

    @Test
    void aReplacedDefaultIsNeverCreditedToThePublicationAndAReportNamesTheOneItReplaces() throws Exception {
        Server personal = Server.shared();
        String id = personal.save(Documents.sump("Replaced", 1000));
        String first = personal.post("/assessments/" + id + "/issue", "", 200).getString("report_number");
        personal.json(
                        Documents.sump("Replaced", 1000)
                                .replace(
                                        "\"inputs\": {",
                                        "\"reasons\": {\"factor_heavy_secondary\": \"Flux study\"}, \"inputs\": {\"factor_heavy_secondary\": 0.02, "))
                .put("/api/v1/assessments/" + id)
                .then()
                .statusCode(200);
        personal.post("/assessments/" + id + "/issue", "", 200);

        assertThat(Pdf.text(personal.pdf(id, 2)))
                .contains("in place of " + first, "Entered, in place of the default of 0.013");
        assertThat(personal.get("/assessments/" + id + "/revisions/2").asString())
                .contains("Replaces the default of 0.013", "Sumps, as entered");
        assertThat(personal.get("/assessments/" + id + "/history").asString())
                .contains("Download the issued PDF")
                .doesNotContain("Issue the report");
    }
}
