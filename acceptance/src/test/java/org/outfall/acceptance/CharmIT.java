package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class CharmIT {
    private final Server server = Server.shared();

    /** A hydrotest chemical with an acute PNEC of 0.1 mg/L, whose quotient is its dose over 100. */
    private static String product(String title, String assessment, int dose) {
        return """
                {"method": "charm", "title": "%s", "inputs": {"application": "hydrotest", "assessment": "%s", "dose": %d,
                 "substances": [{"biodegradation": 0.9}], "toxicity": [{"group": "algae", "endpoint": "ec50", "value": 10}]}}""".formatted(title, assessment, dose);
    }

    @Test
    void aProductOfTwoSubstancesGoesFromAnEmptyFormToItsPdf() throws IOException {
        try (Chromium user = new Chromium(server, true)) {
            user.page.navigate("/methods/charm/new");
            user.field("Application").selectOption("squeeze");
            user.field("Dose of the product").fill("100,000");
            user.field("Substances, row 1, Name").fill("Carrier");
            user.field("Substances, row 1, Share").fill("10%");
            user.press("Add substance");
            user.field("Substances, row 2, Name").fill("Active");
            user.field("Substances, row 2, Share").fill("40%");
            user.shows("#summary", "Add an EC50 or LC50");
            user.field("Toxicity tests, row 1, Group").selectOption("algae");
            user.field("Toxicity tests, row 1, Species").fill("Skeletonema costatum");
            user.field("Toxicity tests, row 1, Endpoint").selectOption("ec50");
            user.field("Toxicity tests, row 1, Result").fill("10");
            // 0.33 × 40,000 × 7.1e-5 / (10 / 100)
            user.shows("#summary", "9.37");
            user.press("Save");
            assertThat(Pdf.text(user.download("Download PDF"), 1))
                    .contains("hazard quotient is 9.37", "set by Active", "Skeletonema costatum", "Silver");
        }
    }

    @Test
    void aPackageKeepsTheRevisionThatItWasGiven() {
        String member = server.save(product("Pinned biocide", "risk", 200));
        String document = "{\"method\": \"charm-management\", \"inputs\": {\"members\": [{\"assessment\": \"%s\"}]}}";
        String path = "/assessments/" + server.save(document.formatted(member));
        server.json(product("Pinned biocide", "risk", 900))
                .put("/api/v1/assessments/" + member)
                .then()
                .statusCode(200);

        Form form = Form.at(server, path).type("in.acceptable_risk", "0.2").press("save");
        assertThat(server.get("/api/v1" + path).jsonPath().getDouble("results.quotient.value"))
                .isCloseTo(2, within(1e-6));
        assertThat(form.page.select("[name=in.members.1.assessment] option").eachText())
                .contains("Pinned biocide, revision 1", "Pinned biocide, revision 2");
        assertThat(form.page.select("#summary svg").attr("aria-label")).startsWith("Species at risk (%) against Cost");
        assertThat(server.get("/api/v1" + path + "/report.html").asString()).contains("Risk management graph", "<svg");

        for (String wrong : List.of("none", server.save(product("A hazard", "hazard", 1)))) {
            Response refused = server.json(document.formatted(wrong)).post("/api/v1/calculations");
            assertThat(refused.jsonPath().getList("errors.field")).containsExactly("members.1.assessment");
        }
    }

    @Test
    void ranksProductsWithinOneApplicationOnly() {
        server.save(product("Ranked worse", "hazard", 3000));
        server.save(product("Ranked better", "hazard", 30));
        server.save(product("Ranked elsewhere", "hazard", 1).replace("hydrotest", "cleaning"));

        Document page = Jsoup.parse(server.get("/methods/charm/ranking?group=Hazard+quotient%2C+hydrotest")
                .asString());
        assertThat(page.select("tbody a:contains(Ranked)").eachText()).containsExactly("Ranked better", "Ranked worse");
        assertThat(page.select("tbody").text()).contains("10.0 to 90.0");
        assertThat(page.select("svg.diagram")).hasSize(1);
    }
}
