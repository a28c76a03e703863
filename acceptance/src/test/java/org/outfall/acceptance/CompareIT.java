package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareIT {
    private final Server server = Server.shared();

    @Test
    void showsWhatDiffersInTheInputsAndWhatThatDoesToTheResults() throws Exception {
        String query = "?id=" + server.save(Documents.sump(Documents.AWKWARD_TITLE, 1000)) + "&id="
                + server.save(Documents.sump("Larger", 1500));

        JsonPath answer = server.get("/api/v1/comparisons" + query).jsonPath();
        assertThat(answer.<String, Object>getMap("inputs")).containsOnlyKeys("sumps.1.area");
        assertThat(answer.getList("results.rog_daily.values", Double.class)).containsExactly(13.0, 19.5);

        byte[] pdf = server.get("/api/v1/comparisons/report.pdf" + query).asByteArray();
        assertThat(Pdf.text(pdf)).contains(Documents.AWKWARD_TITLE, "+50%");
        assertThat(Pdf.violations(pdf)).isEmpty();
    }

    @Test
    void refusesTooFewTooManyAndMixedMethods() {
        String sump = "id=" + server.save(Documents.sump("One", 1));
        for (String query : List.of(
                "other=1",
                sump,
                String.join("&", Collections.nCopies(5, sump)),
                sump + "&id=" + server.save(Documents.oilWell("Other")))) {
            assertThat(server.get("/api/v1/comparisons?" + query).statusCode())
                    .as(query)
                    .isEqualTo(422);
        }
    }

    @Test
    void twoAssessmentsAreTickedOnTheHomePageAndCompared() {
        String blend =
                "{\"method\": \"oecd-fragrance\", \"title\": \"Blend %s\", \"inputs\": {\"production_volume\": 10000, \"vapor_pressure\": 0.1, \"molecular_weight\": 100, \"dust_control\": \"%<s\"}}";
        server.save(blend.formatted("cyclone"));
        server.save(blend.formatted("none"));
        try (Chromium user = new Chromium(server, true)) {
            user.page.navigate("/");
            user.field("Choose Blend none").check();
            user.field("Choose Blend cyclone").check();
            user.press("Compare the ticked");
            // 1 / (1 − 0.85)
            user.shows("main", "× 6.67");
            user.isAccessible();
        }
    }

    @Test
    void aReasonThatWasAddedIsADifference() {
        String replaced =
                "{\"method\": \"oecd-oilwell\", \"inputs\": {\"production_volume\": 16000, \"operating_days\": 300}%s}";
        String query = "?id=" + server.save(replaced.formatted("")) + "&id="
                + server.save(replaced.formatted(", \"reasons\": {\"operating_days\": \"Winter closure\"}"));

        assertThat(server.get("/compare" + query).asString()).contains("entered: Winter closure");
    }
}
