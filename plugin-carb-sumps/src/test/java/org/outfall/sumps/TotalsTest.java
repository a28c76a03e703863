package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.BLANK;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.numbers;
import static org.outfall.sumps.Surveys.sump;
import static org.outfall.sumps.Surveys.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.core.calculation.Drawing;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class TotalsTest {
    /** Its sumps emit 13, 26, 52 and 104 lb/day, so each sum shows which of them it holds. */
    private static final Outcome SURVEY = sump("facility", "North", "county", "Kern", "type", "secondary", "area", 1000)
            .withRow("sumps", "facility", "North", "county", "Fresno", "type", "secondary", "area", 2000)
            .withRow("sumps", "facility", "South", "county", "Kern", "type", "secondary", "area", 4000)
            .withRow("sumps", "facility", "Coast", "county", "Ventura", "type", "secondary", "area", 8000)
            .run();

    @ParameterizedTest
    @CsvSource({
        "facilities, 1, Coast, 1, 104",
        "facilities, 2, North, 2, 39",
        "facilities, 3, South, 1, 52",
        "counties, 1, Fresno, 1, 26",
        "counties, 2, Kern, 2, 65",
        "counties, 3, Ventura, 1, 104",
        "air_basins, 1, SCC, 1, 104",
        "air_basins, 2, SJV, 3, 91"
    })
    void eachGroupTotalsItsOwnSumpsInAlphabeticalOrder(
            String table, int row, String name, double sumps, double pounds) {
        String group = table + "." + row + ".";

        assertThat(SURVEY.text(group + "name")).isEqualTo(name);
        assertThat(SURVEY.number(group + "sump_count")).isEqualTo(sumps);
        assertThat(SURVEY.number(group + "rog_daily")).isCloseTo(pounds, CLOSE);
        assertThat(SURVEY.number(group + "tog_annual")).isCloseTo(pounds * 365 / 2000 / 0.912, CLOSE);
    }

    @Test
    void theInventoryListsCountiesByAirBasinWithTheirAreas() {
        assertThat(texts(SURVEY, "inventory", "air_basin")).containsExactly("SCC", "SJV", "SJV");
        assertThat(texts(SURVEY, "inventory", "county")).containsExactly("Ventura", "Fresno", "Kern");
        assertThat(numbers(SURVEY, "inventory", "process_rate")).containsExactly(8000.0, 2000.0, 5000.0);
        assertThat(SURVEY.reportText()).contains("SJV Kern 5,000 13.01 0.00 0.00 0.00 0.00");
    }

    @Test
    void aCarriedOverEstimateHasNoProcessRate() {
        Outcome outcome =
                BLANK.withRow("carried_over", "county", "Kern", "tog_annual", 7).run();

        assertThat(outcome.hasNumber("inventory.1.process_rate")).isFalse();
        assertThat(outcome.number("inventory.1.tog_annual")).isEqualTo(7);
    }

    @Test
    void theChartComparesCountiesLargestFirst() {
        assertThat(((Drawing.Bars) SURVEY.calculation().charts().get(0).drawing()).bars())
                .extracting(bar -> bar.label())
                .containsExactly("Ventura", "Kern", "Fresno");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "county | TOG by county, the 6 largest",
                "facility | TOG by facility, the 6 largest",
                "name | TOG by source, the 6 largest"
            })
    void theChartShowsTheSixLargestOfTheWidestGroupingThatVaries(String column, String title) {
        Trial trial = BLANK;
        for (int size = 1; size <= 7; size++) {
            trial = trial.withRow("sumps", column, "P" + size, "type", "tertiary", "area", size);
        }
        var chart = (Drawing.Bars) trial.run().calculation().charts().get(0).drawing();

        assertThat(chart.title()).isEqualTo(title);
        assertThat(chart.bars()).extracting(bar -> bar.label()).containsExactly("P7", "P6", "P5", "P4", "P3", "P2");
    }
}
