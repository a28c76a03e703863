package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.BLANK;
import static org.outfall.oilwell.Wells.CLOSE;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.SEVEN_FIGURES;
import static org.outfall.oilwell.Wells.TWO_SITES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class FacilityTest {
    @ParameterizedTest
    @CsvSource({
        "average, 3569, 0.2991383, 153",
        "stripper, 703, 0.05892245, 776",
        "non_stripper, 8698, 0.7290291, 63",
        "offshore_platform, 112875, 9.460699, 5"
    })
    void theTypeOfWellSetsTheUseAndTheSitesAreRoundedUp(String type, double barrels, double use, double sites) {
        Outcome outcome = EXAMPLE.with("well_type", type).run();

        assertThat(outcome.number("oil_production")).isEqualTo(barrels);
        assertThat(outcome.number("daily_use_initial")).isCloseTo(use, SEVEN_FIGURES);
        assertThat(outcome.number("sites")).isEqualTo(sites);
        assertThat(outcome.number("daily_use")).isCloseTo(16_000 / sites / 350, CLOSE);
    }

    @Test
    void anEnteredOilProductionReplacesTable35() {
        assertThat(EXAMPLE.with("oil_production", 1000).run().number("sites")).isEqualTo(546);
    }

    @ParameterizedTest
    @CsvSource({"42.93, 3", "100.17, 7", "157.41, 11", "42.94, 4"})
    void aVolumeThatFillsWholeSitesExactlyGainsNoSite(double volume, double sites) {
        // One site uses 1,000 bbl × 159 L × 0.9 kg/L × 100 ppm = 14.31 kg a year.
        Trial trial = BLANK.with("production_volume", volume)
                .with("oil_production", 1000)
                .with("injection_concentration", 100);

        assertThat(trial.run().number("sites")).isEqualTo(sites);
    }

    @Test
    void givenSitesShareTheProductionVolumeAndTheEstimateStaysForComparison() {
        Outcome outcome = EXAMPLE.with("sites", 10).with("operating_days", 200).run();

        assertThat(outcome.number("daily_use")).isCloseTo(8, CLOSE);
        assertThat(outcome.number("daily_use_initial")).isCloseTo(3569 * 159 * 0.9 * 205e-6 / 200, CLOSE);
        assertThat(outcome.remarks()).doesNotContain("OW-1", "OW-2");
    }

    @ParameterizedTest
    @CsvSource({"onshore, average, 500000", "offshore, offshore_platform, 4000"})
    void moreSitesThanTheUnitedStatesHasDrawAWarning(String location, String type, int most) {
        Trial trial =
                BLANK.with("production_volume", 1e9).with("location", location).with("well_type", type);

        assertThat(trial.with("sites", most).run().warnings()).isEmpty();
        assertThat(trial.with("sites", most + 1).run().warnings())
                .singleElement()
                .asString()
                .contains("United States has " + location, "Check the number of sites");
    }

    @Test
    void tooManyEstimatedSitesPointToTheInputsBehindThem() {
        assertThat(BLANK.with("production_volume", 1e8).run().warnings())
                .singleElement()
                .asString()
                .contains("more than the 500,000", "Check the injection concentration");
    }

    @Test
    void sitesCannotBeEstimatedForAWaterBorneChemicalInAWellWithNoWater() {
        Trial dry = EXAMPLE.with("function", "biocide").with("water_oil_ratio", 0);

        assertThat(dry.refusals().get("sites")).contains("Give the number of sites");
        assertThat(dry.with("sites", 4).run().number("daily_use")).isCloseTo(16_000.0 / 4 / 350, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"demulsifier, 0.9, 0.5", "biocide, 1, 0.75"})
    void aFormulationIsAsDenseAsItsMedium(String function, double density, double strength) {
        assertThat(TWO_SITES.with("function", function).run().number("containers"))
                .isCloseTo(35_000 / (strength * 208 * density), CLOSE);
    }

    @ParameterizedTest
    @CsvSource({
        "production_volume, 0",
        "production_volume, 12 bbl",
        "sites, 0",
        "sites, 2.5",
        "operating_days, 366",
        "formulation_fraction, 0",
        "formulation_fraction, 55",
        "injection_concentration, 1000001",
        "oil_production, 0",
        "kow, -1",
        "function, lubricant"
    })
    void anImpossibleInputIsRefused(String id, String typed) {
        assertThat(EXAMPLE.with(id, typed).refusals()).containsOnlyKeys(id);
    }

    @Test
    void onlyTheProductionVolumeIsRequired() {
        assertThat(BLANK.refusals()).containsOnlyKeys("production_volume");
    }
}
