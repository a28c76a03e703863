package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.BLANK;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.TWO_SITES;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Trial;

class WorkedExamplesTest {
    /** Section 6.2.3 gives example 1 a Kow of 3, and keeps its dose. */
    private static final Trial BY_KOW = EXAMPLE.with("kow", 3).with("injection_concentration", 205);

    private static List<String> errata(Trial trial) {
        return trial.run().remarks().stream()
                .filter(id -> id.matches("OW-\\d+"))
                .toList();
    }

    @Test
    void theFirstExampleMentionsItsSitesContainersAndExposures() {
        assertThat(errata(EXAMPLE)).containsExactlyInAnyOrder("OW-1", "OW-3", "OW-6", "OW-8");
    }

    @Test
    void theSecondExampleMentionsItsDailyUseAndDaysOfExposure() {
        assertThat(errata(EXAMPLE.with("kow", 0.5))).containsExactlyInAnyOrder("OW-2", "OW-6");
    }

    @Test
    void eachPartitionExampleMentionsOnlyItsOwnSlip() {
        assertThat(errata(BY_KOW)).contains("OW-4").doesNotContain("OW-5", "OW-7");
        assertThat(errata(EXAMPLE.with("water_solubility", 1))).contains("OW-5").doesNotContain("OW-4");
    }

    @Test
    void theOffshoreExampleMentionsItsMisnamedMedium() {
        assertThat(errata(BY_KOW.with("location", "offshore"))).contains("OW-7");
    }

    @Test
    void anExampleInOtherUnitsIsStillRecognised() {
        assertThat(errata(BLANK.with("production_volume", "35,274 lb/yr"))).contains("OW-1");
    }

    @Test
    void anErratumIsDroppedWhenItsFigureIsNoLongerTheExamples() {
        assertThat(errata(EXAMPLE.with("container", "bottle"))).containsExactlyInAnyOrder("OW-1", "OW-8");
    }

    @ParameterizedTest
    @CsvSource({"production_volume, 20000", "function, demulsifier", "well_type, stripper", "sites, 10", "kow, 3"})
    void anyOtherAssessmentMentionsNoErratum(String id, String typed) {
        assertThat(errata(EXAMPLE.with(id, typed))).isEmpty();
    }

    @Test
    void aPartitionMethodAloneBringsNoErratum() {
        assertThat(errata(TWO_SITES.with("kow", 3))).isEmpty();
        assertThat(errata(TWO_SITES.with("water_solubility", 1))).isEmpty();
    }
}
