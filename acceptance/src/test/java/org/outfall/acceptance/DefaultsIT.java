package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsIT {
    private static final String VERSIONS = "/api/v1/defaults/carb-sumps/";

    private static Server server;

    @BeforeAll
    static void start() {
        server = new Server(Product.scratch());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static void publish(String name, double factor, String effective) throws IOException {
        server.bytes(Documents.sumpDefaults(server, factor, "Field study"))
                .put(VERSIONS + name + "?from=1993")
                .then()
                .statusCode(200);
        server.post(
                "/defaults/carb-sumps/" + name + "/publish",
                "{\"reason\": \"New data\", \"effective\": \"" + effective + "\"}",
                200);
    }

    private static String on(String version, int area) {
        return Documents.sump("On " + version, area)
                .replace("\"inputs\"", "\"defaults\": \"" + version + "\", \"inputs\"");
    }

    @Test
    void aStewardEditsSeesTheImpactAndPublishesAndNothingSavedChangesUntilItIsMoved() throws Exception {
        String id = server.save(on("1993", 1000));
        server.post("/assessments/" + id + "/issue", "", 200);
        String saved = server.get("/api/v1/assessments/" + id).asString();
        byte[] issued = server.pdf(id, 1);

        try (Chromium steward = new Chromium(server, true)) {
            steward.page.navigate("/defaults");
            steward.isAccessible();
            steward.follow("Oil field sumps");
            steward.field("Copy of").selectOption("1993");
            steward.field("Name").fill("edited");
            steward.isAccessible();
            steward.press("Start a draft");
            steward.field("ROG factor, heavy crude, secondary").fill("12 bbl");
            steward.press("Save the draft");
            steward.shows("#faults", "is a volume");
            steward.isAccessible();
            steward.field("ROG factor, heavy crude, secondary").fill("0.026");
            steward.press("Save, and see the impact");
            steward.shows("#obstacles", "Give the source of the new value");
            steward.follow("Back to the draft");
            steward.field("Source of ROG factor, heavy crude, secondary").fill("Field study");
            steward.press("Save, and see the impact");
            steward.shows(".listing", "from 13.0 to 26.0 lb/day (× 2");
            steward.isAccessible();
            steward.field("Reason").fill("Measured fluxes");
            steward.page.getByLabel("From then on").check();
            steward.press("Publish for good");
            steward.shows(".listing", "New assessments start from it");

            assertThat(server.get("/api/v1/assessments/" + id).asString()).isEqualTo(saved);
            assertThat(server.pdf(id, 1)).isEqualTo(issued);
            assertThat(server.get(VERSIONS + "edited/differences?from=1993")
                            .jsonPath()
                            .getList("after"))
                    .containsExactly("0.026 lb/ft²-day");
            assertThat(server.assessment(server.save(Documents.sump("New", 1000)))
                            .getDouble("results.rog_daily.value"))
                    .isCloseTo(26, within(1e-5));
            assertThat(server.json(Documents.sump("Edited", 2000))
                            .put("/api/v1/assessments/" + id)
                            .jsonPath()
                            .getString("defaults"))
                    .isEqualTo("1993");

            steward.page.navigate("/assessments/" + id);
            steward.follow("See what moving it would change");
            steward.shows("main", "52.0");
            steward.isAccessible();
            steward.press("Save B as a new revision");
            steward.shows("#saved", "revision 3");
        }
        assertThat(server.assessment(id).getString("defaults")).isEqualTo("edited");
        assertThat(server.pdf(id, 1)).isEqualTo(issued);
    }

    @Test
    void aPublishedVersionNeverChangesAndARetiredOneKeepsItsAssessments() throws IOException {
        publish("short-lived", 0.02, "2020-01-01");
        String id = server.save(on("short-lived", 1000));
        for (String name : List.of("short-lived", "1993")) {
            assertThat(server.bytes(Documents.sumpDefaults(server, 0.5, "Other"))
                            .put(VERSIONS + name)
                            .statusCode())
                    .isEqualTo(409);
        }
        server.post("/defaults/carb-sumps/short-lived/retire", "{}", 422);
        server.post("/defaults/carb-sumps/short-lived/retire", "{\"reason\": \"Withdrawn study\"}", 200);
        assertThat(server.post("/assessments", on("short-lived", 1), 422).getString("detail"))
                .contains("retired");
        assertThat(server.json(on("short-lived", 2000))
                        .put("/api/v1/assessments/" + id)
                        .jsonPath()
                        .getDouble("results.rog_daily.value"))
                .isCloseTo(40, within(1e-5));
        assertThat(server.post("/defaults/charm/guide/retire", "{\"reason\": \"Old\"}", 409)
                        .getString("detail"))
                .contains("No other version");
    }

    @Test
    void aVersionIsNotUsedBeforeItIsEffective() throws IOException {
        publish("future", 0.5, "2999-01-01");
        JsonPath versions = server.post("/defaults/carb-sumps/future/choose", "", 200);
        assertThat(versions.getList("findAll { it.starting }.version"))
                .hasSize(1)
                .doesNotContain("future");
        assertThat(server.post("/assessments", on("future", 1), 422).getString("detail"))
                .contains("not yet in effect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "value":0.5,"unit":"lb/ft²-day" | "value":0.5,"unit":"kg"           | Give the value in
            "value":0.5,                    | "value":"high",                   | Give a number
            "value":0.5,                    | "value":-1,                       | negative
            "value":0.912                   | "value":91.2                      | fraction
            "id":"emergency_factor"         | "id":"other"                      | is missing
            "citation":"Source"             | "citation":""                     | citation
            """)
    void anUnsoundFileIsRefusedWithItsCauseAndLeavesNoDraft(String sound, String unsound, String cause)
            throws IOException {
        String file = new String(Documents.sumpDefaults(server, 0.5, "Source"), UTF_8).replace(sound, unsound);
        Response answer = server.bytes(file.getBytes(UTF_8)).put(VERSIONS + "unsound?from=1993");
        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.jsonPath().getString("detail")).contains(cause);
        assertThat(server.get(VERSIONS + "unsound").statusCode()).isEqualTo(404);
    }

    @Test
    void anExportedVersionRunsOnTheCommandLineButCannotPassForAnother() throws IOException {
        publish("exported", 0.03, "2020-01-01");
        Path document = Product.file("case.json", Documents.sump("Case", 1000).getBytes(UTF_8));
        JsonPath run = JsonPath.from(Product.run(
                        "run",
                        document,
                        "--format",
                        "json",
                        "--defaults",
                        Product.file("d.json", server.get(VERSIONS + "exported").asByteArray()))
                .out());
        assertThat(run.getString("defaults")).isEqualTo("exported");
        assertThat(run.getDouble("results.rog_daily.value")).isCloseTo(30, within(1e-5));

        Product.Ended impostor = Product.run(
                "run", document, "--defaults", Product.file("d.json", Documents.sumpDefaults(server, 0.03, "Other")));
        assertThat(impostor.status()).isEqualTo(2);
        assertThat(impostor.err()).contains("calls itself version 1993");
    }

    @Test
    void savingAnUntouchedDraftOfAnyMethodChangesNothing() {
        User steward = new User();
        for (String method : server.get("/api/v1/methods").jsonPath().getList("id", String.class)) {
            String own = server.get("/api/v1/defaults/" + method).path("[0].version");
            String editor = steward.post(server, "/defaults/" + method, "from", own, "name", "untouched")
                    .header("Location");
            String[] fields = ((org.jsoup.nodes.FormElement)
                            Jsoup.parse(steward.at(server).get(editor).asString())
                                    .expectFirst("form.guarded"))
                    .formData().stream()
                            .filter(field -> !field.key().equals("csrf-token"))
                            .flatMap(field -> Stream.of(field.key(), field.value()))
                            .toArray(String[]::new);
            Response saved = steward.post(server, editor, fields);
            assertThat(saved.statusCode())
                    .as(Jsoup.parse(saved.asString()).select("#faults").text())
                    .isEqualTo(303);
            assertThat(server.get("/api/v1/defaults/" + method + "/untouched/differences?from=" + own)
                            .jsonPath()
                            .getList("label"))
                    .isEmpty();
        }
    }
}
