package org.outfall.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserIT {
    private final Server server = Server.shared();

    @ParameterizedTest(name = "JavaScript: {0}")
    @ValueSource(booleans = {true, false})
    void aSurveyOfSumpsGoesFromAnEmptyFormToAFiledPdf(boolean javaScript) throws IOException {
        try (Chromium user = new Chromium(server, javaScript)) {
            user.page.navigate("/");
            user.follow("New assessment: Oil field sumps");
            user.field("Sumps, row 1, Type").selectOption("secondary");
            user.field("Sumps, row 1, Area").fill("500");
            user.press("Add sump");
            user.field("Sumps, row 2, Type").selectOption("tertiary");
            user.field("Sumps, row 2, Service").selectOption("light");
            user.field("Sumps, row 2, Area").fill("92.90304 m²");
            user.field("Title").fill(Documents.AWKWARD_TITLE);
            if (!javaScript) {
                user.press("Calculate");
            }
            // The publication's sample: 500 × 0.013 + 1,000 × 0.009.
            user.shows("#summary", "15.5");

            user.press("6.50");
            user.shows("dialog .working", "500");
            user.page.locator("dialog").getByText("0.013 lb/ft²-day").first().click();
            user.shows("dialog", "CARB 1993, Table I");
            user.press("Close");

            user.press("Save");
            user.shows("#saved", "Saved as revision 1");
            assertThat(user.field("Sumps, row 2, Area").inputValue()).isEqualTo("92.90304 m²");
            assertThat(Pdf.text(user.download("Download PDF"))).contains(Documents.AWKWARD_TITLE, "15.5");
        }
    }

    @Test
    void aChoiceRevealsItsInputsAndADefaultIsReplacedWithAReason() throws IOException {
        try (Chromium user = new Chromium(server, true)) {
            user.page.navigate("/methods/oecd-oilwell/new");
            user.shows("#summary", "Still needed");
            user.field("Production volume").fill("12 ft");
            user.shows("#s-production_volume", "is a length");
            user.field("Production volume").fill("16 t/yr");
            user.shows("#s-production_volume", "Read as 16,000 kg/yr");

            Locator emptying = user.page.locator("#f-drum_emptying");
            assertThat(emptying.evaluate("list => getComputedStyle(list.closest('.field')).display"))
                    .isNotEqualTo("none");
            user.field("Container").selectOption("tote");
            user.page.waitForFunction(
                    "() => getComputedStyle(document.getElementById('f-drum_emptying').closest('.field')).display == 'none'");

            user.page
                    .locator("summary", new Page.LocatorOptions().setHasText("Operating days"))
                    .click();
            user.field("Operating days").fill("300");
            user.field("Reason for Operating days").fill("Winter shutdown");
            user.shows("#d-operating_days", "Replaced");
            user.press("Save");
            assertThat(Pdf.text(user.download("Download PDF")))
                    .contains("Replaces the default of 350", "Winter shutdown");
        }
    }

    @Test
    void anAssessmentIsRenamedDuplicatedAndArchived() {
        String id = server.save(Documents.sump("Before", 1000));
        try (Chromium user = new Chromium(server, false)) {
            user.page.navigate("/assessments/" + id);
            user.follow("Rename");
            user.field("Title").fill("Tidied");
            user.press("Rename");
            user.shows("#standing", "Revision 2");
            user.press("Duplicate");
            user.shows("h1", "Copy of Tidied");
            user.follow("Archive…");
            user.press("Archive");
            user.page.navigate("/?q=tidied");
            assertThat(user.page.locator(".listing strong").allTextContents()).containsExactly("Tidied");
        }
    }

    @Test
    void keysPressedBeforeANewRowArrivesLandInIt() {
        try (Chromium user = new Chromium(server, true)) {
            user.page.navigate("/methods/carb-sumps/new");
            user.press("Add sump");
            user.page.keyboard().type("North pit");
            user.page.waitForFunction("() => document.getElementById('f-sumps.2.name')?.value == 'North pit'");
            assertThat(user.page.locator("#t-sumps tbody tr").count()).isEqualTo(2);
        }
    }

    @Test
    void leavingAChangedFormAsksFirst() {
        try (Chromium user = new Chromium(server, true)) {
            List<String> asked = new ArrayList<>();
            user.page.onDialog(dialog -> {
                asked.add(dialog.type());
                dialog.accept();
            });
            user.page.navigate("/methods/oecd-oilwell/new");
            user.field("Production volume").pressSequentially("16000");
            user.shows("#summary", "Result");
            user.follow("Assessments");
            assertThat(asked).containsExactly("beforeunload");
        }
    }

    @Test
    void axeFindsNoViolationOnAnyPage() {
        String saved = "/assessments/" + server.save(Documents.oilWell("Checked"));
        List<String> paths = new ArrayList<>(List.of(
                "/", "/none", saved, saved + "/history", saved + "/revisions/1", "/api/v1" + saved + "/report.html"));
        for (String method : server.get("/api/v1/methods").jsonPath().getList("id", String.class)) {
            if (Product.THOROUGH || List.of("carb-sumps", "oecd-oilwell").contains(method)) {
                paths.add("/methods/" + method);
            }
            paths.add(Jsoup.parse(server.get("/methods/" + method).asString())
                    .expectFirst("a[href*=example=]")
                    .attr("href"));
        }
        try (Chromium user = new Chromium(server, true)) {
            for (String path : paths) {
                user.page.navigate(path);
                user.isAccessible();
            }
            user.page.navigate(saved);
            user.page.locator("#summary .figure").first().click();
            user.shows("dialog", "Why this number");
            user.isAccessible();

            user.page.navigate("/methods/oecd-oilwell/new");
            user.press("Calculate");
            user.shows("#faults", "This is required");
            user.isAccessible();
        }
    }
}
