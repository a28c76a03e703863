package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.BLANK;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Validation;

class BaselineTest {
    private static final Outcome OUTCOME = BLANK.withRow("carried_over", "county", "Kings", "tog_annual", 9.3)
            .withRow("carried_over", "county", "Orange", "tog_annual", 5)
            .run();

    @RegisterExtension
    static final Validation PRINTED = new Validation("Sumps (CARB 1993)");

    @ParameterizedTest
    @CsvSource({
        "1, NCC, Monterey, 0, 0",
        "2, SC, Los Angeles, 85315, 26.30",
        "3, SC, Orange, 0, 0",
        "4, SCC, San Luis Obispo, 12000, 36.90",
        "5, SCC, Santa Barbara, 81253, 206.90",
        "6, SCC, Ventura, 69315, 418.10",
        "7, SJV, Fresno, 1131500, 1799.40",
        "8, SJV, Kern, 7878998, 18195.80",
        "9, SJV, Kings, 9151, 18.60"
    })
    void eachCountyIsAsTableIIPrintsIt(int row, String basin, String county, double area, double tog) {
        String line = "baseline." + row + ".";

        assertThat(OUTCOME.text(line + "air_basin")).isEqualTo(basin);
        assertThat(OUTCOME.text(line + "county")).isEqualTo(county);
        assertThat(OUTCOME.number(line + "area_1991")).isEqualTo(area);
        assertThat(OUTCOME.number(line + "tog_1991")).isEqualTo(tog);
    }

    @Test
    void theCountiesAddUpToThePrintedTotals() {
        assertThat(OUTCOME.number("area_1991")).isEqualTo(9_267_532);
        assertThat(OUTCOME.number("tog_1991")).isCloseTo(20_702, CLOSE);
        PRINTED.agrees("Table II", OUTCOME, "area_1991", "9267532");
        PRINTED.agrees("Table II", OUTCOME, "tog_1991", "20702.0");
    }

    @Test
    void theSampleCalculationGivesItsPrintedTotals() {
        Outcome facility = BLANK.withRow(
                        "sumps", "county", "Kern", "type", "secondary", "service", "heavy", "area", 500)
                .withRow("sumps", "county", "Kern", "type", "tertiary", "service", "light", "area", 1000)
                .run();

        PRINTED.agrees("Sample calculation", facility, "rog_daily", "15.5");
        PRINTED.agrees("Sample calculation", facility, "rog_daily_tons", "0.00775");
    }

    @Test
    void aCountyOfTheAssessmentIsComparedWith1991() {
        assertThat(OUTCOME.number("baseline.9.difference")).isCloseTo(-9.3, CLOSE);
        assertThat(OUTCOME.number("baseline.9.share_of_1991")).isCloseTo(50, CLOSE);
    }

    @Test
    void aCountyThatEmittedNothingIn1991HasADifferenceButNoShare() {
        assertThat(OUTCOME.number("baseline.3.difference")).isEqualTo(5);
        assertThat(OUTCOME.hasNumber("baseline.3.share_of_1991")).isFalse();
        assertThat(OUTCOME.warnings()).isEmpty();
    }

    @Test
    void aCountyOutsideTheAssessmentIsNotCompared() {
        assertThat(OUTCOME.hasNumber("baseline.8.difference")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "Emission inventory code, 310-300-1600-0000",
        "CES, 81950",
        "Category, Oil Production Fugitive Losses - Sumps & Pits",
        "Activity, Oil & Gas Extraction",
        "Process, Petroleum & Related",
        "Entrainment, Process Loss",
        "Dimension, Primary/Secondary Operation Fugitive",
        "Process rate unit, Sq Ft Sump Area",
        "Growth code, 148",
        "Control code, 534",
        "VOC profile, 537",
        "PM profile, 331",
        "Fraction of PM10, 0.61"
    })
    void theInventoryCarriesThePublishedCodes(String name, String code) {
        int row = texts(OUTCOME, "codes", "name").indexOf(name) + 1;

        assertThat(OUTCOME.text("codes." + row + ".code")).isEqualTo(code);
    }

    @Test
    void venturasAreaCannotGiveItsPrintedTonnageAndOnlyItsReportsSaySo() {
        Outcome highest = BLANK.withRow(
                        "sumps", "county", "ventura county", "type", "secondary", "service", "light", "area", 69_315)
                .run();

        assertThat(highest.number("tog_annual"))
                .isCloseTo(69_315 * 0.019 * 365 / 2000 / 0.912, CLOSE)
                .isLessThan(264);
        assertThat(highest.remarks()).contains("SU-1");
        assertThat(OUTCOME.remarks()).doesNotContain("SU-1");
    }
}
