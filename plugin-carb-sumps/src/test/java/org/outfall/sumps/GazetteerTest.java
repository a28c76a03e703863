package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.BLANK;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.sump;
import static org.outfall.sumps.Surveys.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class GazetteerTest {
    private static Outcome sumpsAt(String column, String... names) {
        Trial trial = BLANK;
        for (String name : names) {
            trial = trial.withRow("sumps", column, name, "type", "tertiary", "area", 1000);
        }
        return trial.run();
    }

    @Test
    void spellingsOfACountyOfTableIIMergeUnderItsName() {
        Outcome outcome = sumpsAt("county", "LOS ANGELES", "los  angeles county", "Los Angeles Co.");

        assertThat(texts(outcome, "counties", "name")).containsExactly("Los Angeles");
        assertThat(outcome.number("counties.1.rog_daily")).isCloseTo(18, CLOSE);
    }

    @Test
    void anyOtherCountyKeepsItsFirstSpellingAndHasNoBasin() {
        Outcome outcome = sumpsAt("county", "Tulare", "TULARE COUNTY");

        assertThat(texts(outcome, "counties", "name")).containsExactly("Tulare");
        assertThat(texts(outcome, "air_basins", "name")).containsExactly("Basin not given");
    }

    @Test
    void facilitiesMergeAcrossCaseAndSpacingButNotAcrossWords() {
        assertThat(texts(sumpsAt("facility", "Acme Oil", "ACME  OIL", "Acme Oil Co."), "facilities", "name"))
                .containsExactly("Acme Oil", "Acme Oil Co.");
    }

    @ParameterizedTest
    @CsvSource({
        "NCC, North Central Coast",
        "SC, South Coast Air Basin",
        "SCC, south central coast",
        "SJV, San Joaquin Valley basin"
    })
    void theNameOfABasinMergesWithItsCode(String code, String name) {
        assertThat(texts(sumpsAt("air_basin", name, code), "air_basins", "name"))
                .containsExactly(code);
    }

    @Test
    void aBlankBasinIsTakenFromTableIIByARuling() {
        Outcome outcome = sumpsAt("county", "Kern");

        assertThat(texts(outcome, "air_basins", "name")).containsExactly("SJV");
        assertThat(outcome.remarks()).contains("SU-R5");
    }

    @Test
    void anEnteredBasinWinsOverTableII() {
        Outcome outcome = sump("county", "Kern", "air_basin", "MD", "type", "tertiary", "area", 1)
                .run();

        assertThat(texts(outcome, "air_basins", "name")).containsExactly("MD");
        assertThat(outcome.remarks()).doesNotContain("SU-R5");
    }

    @Test
    void aSumpWithNoPlaceIsGroupedAsNotGiven() {
        Outcome outcome = sumpsAt("name", "Pit");

        assertThat(texts(outcome, "facilities", "name")).containsExactly("Facility not given");
        assertThat(texts(outcome, "counties", "name")).containsExactly("County not given");
    }
}
