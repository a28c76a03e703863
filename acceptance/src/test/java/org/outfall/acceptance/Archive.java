package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;

/** A small agency's records, with something in every table that personal mode uses. */
final class Archive {
    private Archive() {}

    /** Gives the id of an assessment whose revision 1 is issued, and whose revision 2 is a draft on new defaults. */
    static String fill(Server server) throws IOException {
        String id = server.save(Documents.sump(Documents.AWKWARD_TITLE, 1000));
        server.bytes("Survey notes".getBytes(UTF_8))
                .queryParam("name", "notes é.txt")
                .post("/api/v1/assessments/" + id + "/attachments")
                .then()
                .statusCode(201);
        server.post("/assessments/" + id + "/issue", "{\"comment\": \"Checked\\nagainst the survey\"}", 200);
        server.bytes(Documents.sumpDefaults(server, 0.02, "Field study, Table 2"))
                .put("/api/v1/defaults/carb-sumps/agency")
                .then()
                .statusCode(200);
        server.post(
                "/defaults/carb-sumps/agency/publish",
                "{\"reason\": \"New flux data\", \"effective\": \"2020-01-01\"}",
                200);
        server.post("/defaults/carb-sumps/agency/choose", "", 200);
        server.json(Documents.sump(Documents.AWKWARD_TITLE, 1000)
                        .replace("\"inputs\"", "\"defaults\": \"agency\", \"inputs\""))
                .put("/api/v1/assessments/" + id)
                .then()
                .statusCode(200);
        new User()
                .post(server, "/settings", "agency", "Air Board", "paper", "a4", "numbering", "AB/{n}")
                .then()
                .statusCode(303);
        return id;
    }

    static void isWhole(Server server, String id) throws Exception {
        io.restassured.path.json.JsonPath latest = server.assessment(id);
        assertThat(latest.getString("title")).isEqualTo(Documents.AWKWARD_TITLE);
        assertThat(latest.getDouble("results.rog_daily.value")).isCloseTo(20, within(1e-5));
        assertThat(latest.getList("revisions.status")).containsExactly("draft", "issued");
        assertThat(latest.getList("reviews.comment")).containsExactly("Checked\nagainst the survey");
        assertThat(Pdf.sha256(server.pdf(id, 1))).isEqualTo(latest.getString("revisions[1].pdf_sha256"));
        assertThat(Pdf.text(server.pdf(id, 2))).contains("notes é.txt", "Field study, Table 2");
        assertThat(server.get("/api/v1/assessments/" + id + "/attachments/" + latest.getInt("attachments[0].number"))
                        .asString())
                .isEqualTo("Survey notes");
        assertThat(Form.at(server, "/assessments/" + id).text("#summary")).contains("20.0");
    }
}
