package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.BLANK;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.TWO_SITES;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;
import org.outfall.testkit.Validation;

class WorkedExamplesTest {
    /** Section 6.2.3 gives example 1 a Kow of 3, and keeps its dose. */
    private static final Trial BY_KOW = EXAMPLE.with("kow", 3).with("injection_concentration", 205);

    private static final Map<String, Trial> WORKED = Map.of(
            "example 1", EXAMPLE,
            "example 2", EXAMPLE.with("kow", 0.5),
            "method 1", BY_KOW,
            "method 1 offshore", BY_KOW.with("location", "offshore"),
            "method 2",
                    EXAMPLE.with("injection_concentration", 205)
                            .with("medium", "oil")
                            .with("formulation_fraction", 0.55)
                            .with("function", "demulsifier"),
            "method 3", EXAMPLE.with("water_solubility", 1));

    @RegisterExtension
    static final Validation PRINTED = new Validation("Oil well chemicals (OECD 2012)");

    @ParameterizedTest
    @CsvSource(textBlock = """
        6.1.2, example 1, injection_concentration, 205,
        6.1.2, example 1, daily_use_initial, 0.3,
        6.1.2, example 2, injection_concentration, 2550,
        6.1.2, example 2, daily_use_initial, 16.5,
        6.1.3, example 1, sites, 152, OW-1
        6.1.3, example 2, sites, 3,
        6.1.4, example 1, containers, 0.9, OW-3
        6.1.4, example 2, containers, 50, OW-2
        6.2.1, example 1, release.container_residue.daily, 3,
        6.2.1, example 1, release.container_residue.days, 1,
        6.2.1, example 2, release.container_residue.daily, 3.4,
        6.2.1, example 2, release.container_residue.days, 50, OW-2
        6.2.2, example 1, release.equipment_cleaning.daily, 0.00013,
        6.2.2, example 2, release.equipment_cleaning.daily, 0.0072, OW-2
        6.2.3, method 1, fraction_oil, 0.3,
        6.2.3, method 1, fraction_water, 0.7,
        6.2.3, method 1, release.refinery.daily, 0.0087, OW-4
        6.2.3, method 2, fraction_oil, 0.99,
        6.2.3, method 2, release.refinery.daily, 0.29,
        6.2.3, method 3, dissolved_max, 6.5, OW-5
        6.2.3, method 3, fraction_water, 1, OW-5
        6.2.3, method 3, release.refinery.daily, 0.00, OW-5
        6.2.3, example 1, fraction_oil, 0.5,
        6.2.3, example 1, release.refinery.daily, 0.15,
        6.2.4, method 1, release.deep_well.daily, 0.07,
        6.2.4, method 1, release.water.daily, 0.002,
        6.2.4, method 1 offshore, release.water.daily, 0.088,
        6.2.5, method 1, release.land.daily, 0.012,
        6.3.1, example 1, exposure.unloading.dermal_low, 323,
        6.3.1, example 1, exposure.unloading.dermal_high, 970,
        6.3.1, example 1, exposure.unloading.days, 250, OW-6
        6.3.2, example 1, exposure.container_cleaning.dermal_low, 323,
        6.3.2, example 1, exposure.container_cleaning.dermal_high, 970,
        6.3.2, example 1, exposure.container_cleaning.days, 250, OW-6
        6.3.3, example 1, exposure.equipment_cleaning.dermal_low, 0.12,
        6.3.3, example 1, exposure.equipment_cleaning.dermal_high, 0.36,
        6.3.3, example 1, exposure.equipment_cleaning.days, 250, OW-6
        """)
    void eachPrintedResultAgreesOrHasAnErratum(
            String section, String example, String id, String printed, String erratum) {
        Outcome outcome = WORKED.get(example).run();
        if (erratum == null) {
            PRINTED.agrees(section + ", " + example, outcome, id, printed);
        } else {
            PRINTED.differs(section + ", " + example, outcome, id, printed, erratum);
        }
    }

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
