package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.sump;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.core.calculation.Finding;
import org.outfall.testkit.Outcome;

class SumpTest {
    @ParameterizedTest
    @CsvSource({
        "heavy, primary, 97",
        "heavy, secondary, 13",
        "heavy, tertiary, 6",
        "light, primary, 142",
        "light, secondary, 19",
        "light, tertiary, 9"
    })
    void aThousandSquareFeetEmitAThousandTimesTheFactorOfTableI(String service, String type, double pounds) {
        Outcome outcome = sump("type", type, "service", service, "area", 1000).run();

        assertThat(outcome.number("rog_daily")).isCloseTo(pounds, CLOSE);
        assertThat(outcome.step("factor_" + service + "_" + type).working().citation())
                .isEqualTo("CARB 1993, Table I");
    }

    @Test
    void aReplacedFactorAppliesOnlyToItsOwnKindOfSump() {
        Outcome outcome = sump("type", "secondary", "service", "heavy", "area", 1000)
                .withRow("sumps", "type", "secondary", "service", "light", "area", 1000)
                .with("factor_heavy_secondary", 0.05)
                .run();

        assertThat(outcome.number("sumps.1.rog_daily")).isCloseTo(50, CLOSE);
        assertThat(outcome.number("sumps.2.rog_daily")).isCloseTo(19, CLOSE);
    }

    @Test
    void anOrdinarySumpDrawsNoFinding() {
        assertThat(sump("type", "secondary", "service", "heavy", "area", 1000)
                        .run()
                        .calculation()
                        .findings())
                .isEmpty();
    }

    @Test
    void aPrimarySumpIsNotedAsNoLongerOperatingInCalifornia() {
        assertThat(sump("type", "primary", "service", "heavy", "area", 1000)
                        .run()
                        .notes())
                .singleElement()
                .asString()
                .contains("row 1", "no primary sumps");
    }

    @Test
    void aRowWithoutAnAreaIsNotCountedButStaysInTheReportWithTheReason() {
        Outcome outcome = sump("name", "Dry pit", "type", "secondary")
                .withRow("sumps", "type", "tertiary", "service", "heavy", "area", 1000)
                .run();

        assertThat(outcome.hasNumber("sumps.1.rog_daily")).isFalse();
        assertThat(outcome.number("sump_count")).isEqualTo(1);
        assertThat(outcome.number("rog_daily")).isCloseTo(6, CLOSE);
        assertThat(outcome.findings(Finding.Level.NOT_APPLICABLE))
                .singleElement()
                .asString()
                .contains("row 1", "no area");
        assertThat(outcome.reportText()).contains("Dry pit Secondary With no area given");
    }

    @Test
    void aSurveyInWhichNoRowHasAnAreaTotalsNothing() {
        Outcome outcome = sump("type", "secondary").run();

        assertThat(outcome.number("tog_annual")).isZero();
        assertThat(outcome.reportText()).contains("Emissions from 0 sumps");
    }

    @Test
    void anEmergencySumpEmitsNothingButCountsInTheProcessRate() {
        Outcome outcome =
                sump("type", "secondary", "area", 1000, "emergency", true).run();

        assertThat(outcome.number("rog_daily")).isZero();
        assertThat(outcome.number("process_rate")).isEqualTo(1000);
        assertThat(outcome.notes()).singleElement().asString().contains("emergency sump");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 1.9", "25%, 14.25", "1, 0"})
    void aCoverLowersTheEstimateAndIsLabelledAsOurAddition(String efficiency, double pounds) {
        Outcome outcome = sump("type", "secondary", "service", "light", "area", 1000, "control_efficiency", efficiency)
                .run();

        assertThat(outcome.number("rog_daily")).isCloseTo(pounds, CLOSE);
        assertThat(outcome.notes()).singleElement().asString().contains("not part of CARB’s method");
        assertThat(outcome.remarks()).contains("SU-R3");
    }
}
