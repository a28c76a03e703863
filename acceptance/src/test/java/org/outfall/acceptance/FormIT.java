package org.outfall.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormIT {
    private final Server server = Server.shared();

    @Test
    void badInputIsListedAtTheTopAndAtItsFieldAndStaysAsTyped() {
        Form form = Form.at(server, "/methods/oecd-oilwell/new")
                .type("in.production_volume", "12 bbl")
                .type("in.kow", "<b>-1")
                .press("calculate");

        assertThat(form.page.select("#faults a").eachAttr("href")).containsExactly("#f-production_volume", "#f-kow");
        assertThat(form.text("#s-production_volume")).contains("\"12 bbl\" is a volume");
        assertThat(form.value("in.kow")).isEqualTo("<b>-1");
    }

    @Test
    void anUnfinishedDraftIsSavedAndHasNoReport() {
        Form saved = Form.at(server, "/methods/oecd-oilwell/new")
                .type("in.kow", "soon")
                .type("title", "Half done")
                .press("save");

        assertThat(saved.text("#saved")).contains("Saved as revision 1");
        assertThat(saved.value("in.kow")).isEqualTo("soon");
        String path = saved.page.expectFirst("#case").attr("action");
        assertThat(server.get("/api/v1" + path + "/report.pdf").statusCode()).isEqualTo(409);
    }

    @Test
    void savingAnUntouchedFormAddsNoRevision() {
        String id = server.save("""
                {"method": "oecd-oilwell", "inputs": {"production_volume": 16000, "location": "Offshore", "kow": null},
                 "reasons": {"production_volume": "Notice, page 3"}}""");
        assertThat(Form.at(server, "/assessments/" + id).press("save").text("#saved"))
                .contains("Saved as revision 1");
    }

    @Test
    void aTableLongerThanItsPageKeepsEveryRow() {
        String rows = IntStream.rangeClosed(1, 120)
                .mapToObj(row -> "{\"type\": \"secondary\", \"area\": " + row + "}")
                .collect(joining(","));
        String id = server.save("{\"method\": \"carb-sumps\", \"inputs\": {\"sumps\": [" + rows + "]}}");

        Form.at(server, "/assessments/" + id)
                .type("in.sumps.1.area", "1001")
                .press("show:sumps:51")
                .press("remove:sumps:60")
                .press("add:sumps")
                .type("in.sumps.120.type", "secondary")
                .type("in.sumps.120.area", "800")
                .press("save");

        // 1 + 2 + … + 120 = 7,260; with 1,000 more, 60 less and 800 more, 9,000 ft² at 0.013 lb.
        assertThat(server.get("/api/v1/assessments/" + id).jsonPath().getDouble("results.rog_daily.value"))
                .isCloseTo(117, within(1e-6));
    }

    @Test
    void twoPeopleWhoEditAtOnceGetAConflictThatKeepsBothSetsOfChanges() {
        String id = server.save(Documents.sump("Shared", 1000));
        Form first = Form.at(server, "/assessments/" + id);
        Form second = Form.at(server, "/assessments/" + id);
        first.type("in.sumps.1.area", "2000").type("reference", "26-114").press("save");

        Form conflict = second.type("in.sumps.1.area", "3000")
                .type("in.sumps.1.county", "Kern")
                .press("save");
        assertThat(conflict.status).isEqualTo(409);
        assertThat(conflict.text("#alert"))
                .contains("Sumps, row 1, Area: the other save has \"2000\". You changed this too");

        Form saved = conflict.press("save");
        assertThat(saved.text("#saved")).contains("revision 3");
        assertThat(Stream.of("reference", "in.sumps.1.area", "in.sumps.1.county")
                        .map(saved::value))
                .containsExactly("26-114", "3000", "Kern");
    }

    @Test
    void aRemovedRowCanBePutBack() {
        Form form = Form.at(server, "/methods/carb-sumps/new?example=kern-facility")
                .press("remove:sumps:1")
                .press("restore:sumps:1");
        assertThat(Stream.of("in.sumps.1.area", "in.sumps.2.area").map(form::value))
                .containsExactly("500", "1,000");
    }

    @Test
    void aDuplicateHoldsWhatWasOnTheFormAndLeavesTheOriginal() {
        String id = server.save(Documents.sump("Original", 1000));
        Form copy = Form.at(server, "/assessments/" + id)
                .type("in.sumps.1.area", "2000")
                .press("duplicate");

        assertThat(Stream.of("title", "in.sumps.1.area").map(copy::value)).containsExactly("Copy of Original", "2000");
        assertThat(Form.at(server, "/assessments/" + id).value("in.sumps.1.area"))
                .isEqualTo("1000");
    }
}
