package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesIT {
    private final Server server = Server.shared();

    @Test
    void listsTheMethodsAndGivesEachAsJsonSchema() {
        assertThat(server.get("/api/v1/methods").jsonPath().getList("id")).contains("carb-sumps", "oecd-oilwell");
        JsonPath schema = server.get("/api/v1/methods/oecd-oilwell").jsonPath();
        assertThat(schema.getList("required")).containsExactly("production_volume");
        assertThat(schema.getString("properties.production_volume.'x-unit'")).isEqualTo("kg/yr");
    }

    @Test
    void calculatesWithoutStoring() {
        JsonPath answer = server.json(Documents.oilWell("Neverstored"))
                .post("/api/v1/calculations")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        assertThat(answer.getInt("results.sites.value")).isEqualTo(153);
        assertThat(server.get("/api/v1/assessments?q=neverstored").jsonPath().getInt("total"))
                .isZero();
    }

    @Test
    void anEditAddsARevisionAndKeepsTheOld() {
        String path = "/api/v1/assessments/" + server.save(Documents.sump("Edited", 1000));
        server.json(Documents.sump("Edited", 2000)).put(path).then().statusCode(200);
        server.json(Documents.sump("Edited", 2000)).put(path).then().statusCode(200);

        JsonPath latest = server.get(path).jsonPath();
        assertThat(latest.getList("revisions.revision")).containsExactly(2, 1);
        assertThat(latest.getDouble("results.rog_daily.value")).isCloseTo(26, within(1e-6));
        assertThat(server.get(path + "?revision=1").jsonPath().getDouble("results.rog_daily.value"))
                .isCloseTo(13, within(1e-6));
        assertThat(server.json(Documents.oilWell("Edited")).put(path).statusCode())
                .isEqualTo(422);
    }

    @Test
    void searchesWithoutCaseOrAccentsAndPages() {
        List<String> ids = Stream.of("Peñasco 1", "Peñasco 2", "Peñasco 100%")
                .map(title -> server.save(Documents.sump(title, 1)))
                .toList();

        JsonPath second =
                server.get("/api/v1/assessments?q=PENASCO&size=2&page=2").jsonPath();
        assertThat(second.getInt("total")).isEqualTo(3);
        assertThat(second.getList("items.id")).containsExactly(ids.get(0));
        assertThat(server.get("/api/v1/assessments?q=penasco+%25").jsonPath().getList("items.id"))
                .containsExactly(ids.get(2));
    }

    @Test
    void duplicatesAndArchives() {
        String id = server.save(Documents.sump("Shelved", 1000));
        JsonPath copy = server.json("")
                .post("/api/v1/assessments/" + id + "/duplicate")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        assertThat(copy.getString("title")).isEqualTo("Copy of Shelved");

        server.json("").put("/api/v1/assessments/" + id + "/archived").then().statusCode(200);
        assertThat(server.get("/api/v1/assessments?q=shelved").jsonPath().getList("items.id"))
                .containsExactly(copy.getString("id"));
        assertThat(server.get("/api/v1/assessments?q=shelved&archived=true")
                        .jsonPath()
                        .getList("items.id"))
                .containsExactly(id);

        server.json("").delete("/api/v1/assessments/" + id + "/archived").then().statusCode(200);
        assertThat(server.get("/api/v1/assessments?q=shelved").jsonPath().getInt("total"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"calculations", "assessments"})
    void invalidInputIsAProblemThatNamesEveryField(String route) {
        Response answer = server.json("""
                {"method": "oecd-oilwell", "inputs": {"production_volume": "12 ft", "kow": NaN, "location": "moon", "kowe": 1}}
                """).post("/api/v1/" + route);

        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.contentType()).startsWith("application/problem+json");
        assertThat(answer.jsonPath().getList("errors.field"))
                .containsExactlyInAnyOrder("production_volume", "kow", "location", "kowe");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"method":                  | 400
            ''                          | 400
            []                          | 422
            {"method": "no-such"}       | 422
            {"method": "carb-sumps"}    | 422
            """)
    void aBodyThatIsNoCaseIsRefused(String body, int status) {
        Response answer = server.json(body).post("/api/v1/calculations");
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.jsonPath().getString("detail")).isNotBlank().doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/methods/none, 404",
        "/api/v1/assessments/none, 404",
        "/api/v1/assessments/%00/report.pdf, 404",
        "/api/v1/none, 404",
        "/api/v1/assessments?page=x, 422",
        "/api/v1/assessments?size=0, 422",
        "/api/v1/calculations, 405",
        "/none, 404",
        "/methods/none, 404",
        "/methods/carb-sumps/new?example=none, 404",
        "/assessments/none, 404"
    })
    void aWrongAddressGetsAPlainAnswer(String path, int status) {
        Response answer = server.get(path);
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.contentType()).startsWith(path.startsWith("/api") ? "application/problem+json" : "text/html");
    }

    @Test
    void aBodyPastTheLimitIsRefusedByName() {
        Response answer = server.json(" ".repeat(50 * 1024 * 1024 + 1)).post("/api/v1/calculations");
        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.asString()).contains("50 MB");
    }

    @Test
    void aForeignHostOrOriginIsRefused() {
        assertThat(server.request().header("Host", "outfall.example").get("/").statusCode())
                .isEqualTo(403);
        assertThat(server.request()
                        .header("Host", "localhost.example")
                        .get("/api/v1/methods")
                        .statusCode())
                .isEqualTo(403);
        String document = Documents.sump("Origin", 1);
        assertThat(server.json(document)
                        .header("Origin", "http://outfall.example")
                        .post("/api/v1/assessments")
                        .statusCode())
                .isEqualTo(403);
        assertThat(server.json(document)
                        .header("Origin", "null")
                        .post("/api/v1/assessments")
                        .statusCode())
                .isEqualTo(403);
        assertThat(server.json(document)
                        .header("Origin", server.url)
                        .post("/api/v1/assessments")
                        .statusCode())
                .isEqualTo(201);
    }

    @Test
    void aFormWithoutItsTokenChangesNothing() {
        String id = server.save(Documents.sump("Guarded", 1));
        assertThat(server.request()
                        .formParam("title", "Changed")
                        .post("/assessments/" + id + "/rename")
                        .statusCode())
                .isEqualTo(403);
        assertThat(server.json("{}").post("/assessments/" + id + "/duplicate").statusCode())
                .isEqualTo(415);
        assertThat(server.get("/api/v1/assessments?q=guarded").jsonPath().getList("items.title"))
                .containsExactly("Guarded");
    }

    @Test
    void openApiDescribesEveryRoute() throws IOException {
        JsonNode paths = new ObjectMapper()
                .readTree(server.get("/q/openapi?format=json").asString())
                .path("paths");
        assertThat(paths.has("/api/v1/calculations")).isTrue();
        paths.properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(operation -> assertThat(
                                        operation.getValue().path("summary").asText())
                                .as(path.getKey())
                                .isNotEmpty()));
    }
}
