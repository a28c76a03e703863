package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One sump emits 0.013 lb a day for each square foot, so each answer has a closed form. */
class AnalysisIT {
    private static final String ASKED = """
        {"method": "carb-sumps", "inputs": {"sumps": [{"type": "secondary", "area": 1000}]},
         "analyses": {
           "sensitivity": {"result": "rog_daily", "percent": 10},
           "uncertainty": {"result": "rog_daily", "seed": 7, "threshold": 16.25, "distributions": [
             {"input": "sumps.1.area", "kind": "uniform", "low": 500, "high": 1500, "source": "<i>Survey</i>"}]},
           "solve": {"result": "rog_daily", "input": "sumps.1.area", "target": 26}}}
        """;

    private final Server server = Server.shared();

    @Test
    void theApiAndTheCommandLineGiveTheSameClosedFormAnswers() throws IOException {
        JsonPath api = server.post("/calculations", ASKED, 200);
        Product.Ended command = Product.run(
                "run",
                Product.file("sump.json", Documents.sump("", 1000).getBytes(UTF_8)),
                "--format",
                "json",
                "--result",
                "rog_daily",
                "--percent",
                10,
                "--vary",
                "sumps.1.area=uniform:500:1500",
                "--seed",
                7,
                "--threshold",
                16.25,
                "--solve",
                "sumps.1.area",
                "--target",
                26);

        assertThat(api.getDouble("results.rog_daily.value")).isCloseTo(13, within(1e-5));
        assertThat(api.getDouble("analyses.sensitivity.swings[0].high.result")).isCloseTo(14.3, within(1e-5));
        // Four standard errors of a share of 0.25 in 10,000 draws.
        assertThat(api.getDouble("analyses.uncertainty.chance.above.value")).isCloseTo(0.25, within(0.0174));
        assertThat(api.getDouble("analyses.solve.value")).isCloseTo(2000, within(1e-3));
        for (String part : List.of("sensitivity", "uncertainty.percentiles", "solve")) {
            assertThat(JsonPath.from(command.out()).getString("analyses." + part))
                    .isEqualTo(api.getString("analyses." + part));
        }
    }

    @Test
    void theyAreSavedWithTheRevisionAndFormAnAppendixThatVerifies() throws Exception {
        String id = server.save(ASKED);
        byte[] pdf = server.pdf(id, 1);

        assertThat(Pdf.text(pdf))
                .containsSubsequence(
                        "References",
                        "Appendix",
                        "Sensitivity",
                        "Uncertainty",
                        "<i>Survey</i>",
                        "not the publication’s",
                        "Solve for");
        assertThat(Pdf.violations(pdf)).isEmpty();
        assertThat(Product.run("verify", Product.file("report.pdf", pdf)).status())
                .isZero();
        assertThat(Pdf.text(server.pdf(
                        server.save(ASKED.replace("\"analyses\": {", "\"analyses\": {\"appendix\": false,")), 1)))
                .doesNotContain("Solve for");
    }

    @Test
    void savingOtherInputsRunsThemAgainAndLeavesTheEarlierRevision() {
        String id = server.save(ASKED);

        Form.at(server, "/assessments/" + id).type("in.sumps.1.area", "3000").press("save");

        String high = "analyses.sensitivity.swings[0].high.result";
        assertThat(server.assessment(id).getDouble(high)).isCloseTo(3 * 14.3, within(1e-5));
        assertThat(server.assessment(id + "?revision=1").getDouble(high)).isCloseTo(14.3, within(1e-5));
    }

    @Test
    void anAnalysisFollowsItsRowAndStopsTheIssueWhenThatRowIsGone() {
        String id = server.save(ASKED.replace("sumps.1.", "sumps.2.")
                .replace("\"sumps\": [", "\"sumps\": [{\"type\": \"tertiary\", \"area\": 7}, ")
                .replace("1000}]", "1000}, {\"type\": \"secondary\", \"area\": 500}]"));

        Form form =
                Form.at(server, "/assessments/" + id).press("remove:sumps:1").press("save");
        assertThat(server.assessment(id).getDouble("analyses.solve.input.value"))
                .isEqualTo(1000);
        assertThat(server.assessment(id).getDouble("analyses.solve.value")).isCloseTo(1500, within(1e-3));

        assertThat(form.press("remove:sumps:1").press("save").text(".finding")).contains("no longer fits its inputs");
        assertThat(server.assessment(id).getString("analyses.not_run")).contains("Its row was removed");
        assertThat(server.post("/assessments/" + id + "/issue", "", 422).getString("detail"))
                .contains("no longer fits");
    }

    @Test
    void eachWholeNumberOfAUniformRangeIsAsLikelyAsAnother() {
        JsonPath answer = server.post("/calculations", """
        {"method": "oecd-oilwell", "inputs": {"production_volume": 16000, "sites": 2}, "analyses": {"uncertainty": {
          "result": "sites", "threshold": 2.5, "distributions": [{"input": "sites", "kind": "uniform", "low": 1, "high": 3}]}}}
        """, 200);

        assertThat(answer.getDouble("analyses.uncertainty.chance.above.value")).isCloseTo(1 / 3.0, within(0.019));
    }

    @Test
    void sharesOfOneWholeAreNamedAndNotDrawnAsEmptyBars() {
        JsonPath answer = server.post(
                "/calculations", "{\"method\": \"louisiana-mpc\", \"analyses\": {\"sensitivity\": {}}}", 200);

        assertThat(answer.getList("analyses.sensitivity.bound")).contains("Frequency of stability class A");
        assertThat(answer.getList("analyses.sensitivity.swings.input.id"))
                .contains("wind_speed")
                .doesNotContain("stability_a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"seed\": 7 | \"draws\": 1000001 | 413 | 1,000,000",
                "\"high\": 1500 | \"high\": 400 | 422 | high",
                "\"target\": 26 | \"tagret\": 26 | 422 | target",
                "uniform | gamma | 422 | lognormal"
            })
    void aFaultyRequestIsRefusedByName(String good, String bad, int status, String named) {
        assertThat(server.post("/calculations", ASKED.replace(good, bad), status)
                        .prettify())
                .contains(named);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void thePageRunsAllThreeAndSavesThem(boolean javaScript) throws IOException {
        String id = server.save(Documents.sump("How sure", 1000));
        try (Chromium user = new Chromium(server, javaScript)) {
            user.page.navigate("/assessments/" + id);
            user.follow("How sure");
            user.press("Draw the tornado chart");
            user.page.waitForSelector("#sensitivity svg");

            user.field("Input or default").selectOption("sumps.1.area");
            user.field("Lowest value").fill("500");
            user.field("Highest value").fill("lots");
            user.press("Run the draws");
            user.shows("#faults", "lots");
            user.field("Highest value").fill("150 m²");
            user.press("Run the draws");
            user.page.waitForSelector("#uncertainty svg");

            user.page.selectOption("[name='solve.result']", "rog_daily");
            user.page.selectOption("[name='solve.input']", "sumps.1.area");
            user.field("Target for that result").fill("26");
            user.press("Solve");
            user.shows("#solve", "2,000");
            if (javaScript) {
                user.isAccessible();
            }
            user.press("Save as a new revision");
            user.shows("#save", "Saved in revision 2");

            assertThat(Pdf.text(user.download("Download PDF"))).contains("Sensitivity", "Uncertainty", "Solve for");
        }
    }
}
