package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.CLOSE;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.TWO_SITES;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class PartitionTest {
    private static final Trial ALL_DATA =
            TWO_SITES.with("kow", 3).with("function", "demulsifier").with("water_solubility", 1000);

    /** Eq. 4-5 at 1,000 mg/L, over a daily use of 100 kg. */
    private static final double DISSOLVED = 3569 * 159 * 7 * 0.57 * 0.001 / 350 / 100;

    @ParameterizedTest
    @CsvSource({
        "3, demulsifier, 1000, kow",
        "'', demulsifier, 1000, rule",
        "'', foaming_agent, 1000, solubility",
        "'', unknown, 1000, solubility",
        "'', foaming_agent, '', equal"
    })
    void theFirstMethodWithDataIsTaken(String kow, String function, String solubility, String method) {
        Outcome outcome = TWO_SITES
                .with("kow", kow)
                .with("function", function)
                .with("water_solubility", solubility)
                .run();

        assertThat(outcome.text("partition_method")).isEqualTo(method);
        assertThat(outcome.hasNumber("dissolved_max")).isEqualTo(method.equals("solubility"));
    }

    @ParameterizedTest
    @CsvSource({"kow, 0.7", "rule, 0.01", "solubility, " + DISSOLVED, "equal, 0.5"})
    void aChosenMethodIsUsedWhateverElseIsKnown(String method, double water) {
        Outcome outcome = ALL_DATA.with("partition_method", method).run();

        assertThat(outcome.number("fraction_water")).isCloseTo(water, CLOSE);
        assertThat(outcome.number("fraction_oil")).isCloseTo(1 - water, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"kow, Kow or log Kow", "rule, Table 4-2", "solubility, the solubility in water"})
    void aChosenMethodThatLacksItsDataIsRefused(String method, String lacking) {
        Map<String, String> refusals = EXAMPLE.with("partition_method", method).refusals();

        assertThat(refusals).containsOnlyKeys("partition_method");
        assertThat(refusals.get("partition_method")).contains(lacking);
    }

    @ParameterizedTest
    @CsvSource({
        "antifoam_silicone, 0.99",
        "antifoam_non_silicone, 0.99",
        "asphaltene_inhibitor, 0.99",
        "biocide, 0",
        "corrosion_inhibitor, 0.5",
        "demulsifier, 0.99",
        "hydrate_inhibitor_thi, 0.5",
        "hydrate_inhibitor_ldhi, 0.5",
        "paraffin_inhibitor, 0.99",
        "scale_inhibitor, 0",
        "water_clarifier, 0"
    })
    void eachFunctionDividesAsTable42Says(String function, double oil) {
        Outcome outcome = EXAMPLE.with("function", function).run();

        assertThat(outcome.text("partition_method")).isEqualTo("rule");
        assertThat(outcome.number("fraction_oil")).isEqualTo(oil);
    }

    @Test
    void lessProducedWaterLeavesMoreInTheOil() {
        assertThat(EXAMPLE.with("kow", 3).with("water_oil_ratio", 2).run().number("fraction_oil"))
                .isCloseTo(0.6, CLOSE);
    }

    @Test
    void aVeryLargeKowStillLeavesItsExactShareInTheWater() {
        assertThat(EXAMPLE.with("log_kow", 20).run().number("fraction_water")).isCloseTo(7e-20, CLOSE);
    }

    @Test
    void waterThatCanDissolveMoreThanIsUsedTakesAllOfIt() {
        Outcome outcome = EXAMPLE.with("water_solubility", 1000).run();

        assertThat(outcome.number("fraction_water")).isEqualTo(1);
        assertThat(outcome.number("release.refinery.daily")).isZero();
    }

    @Test
    void anEnteredShareReplacesEveryMethod() {
        assertThat(ALL_DATA.with("fraction_oil", 0.2).run().number("fraction_water"))
                .isCloseTo(0.8, CLOSE);
    }

    @Test
    void kowAndItsLogarithmMustAgreeToOneDecimal() {
        assertThat(EXAMPLE.with("kow", 3).with("log_kow", 0.5).run().number("fraction_oil"))
                .isCloseTo(0.3, CLOSE);
        assertThat(EXAMPLE.with("kow", 3).with("log_kow", 0.6).refusals().get("log_kow"))
                .contains("disagrees with the Kow of 3");
    }

    @Test
    void aKowOfZeroIsSuspectedOfBeingALogarithm() {
        assertThat(EXAMPLE.with("kow", 0).run().warnings())
                .singleElement()
                .asString()
                .contains("enter it as log Kow");
    }

    @Test
    void aKowOfZeroInAWellWithNoWaterLeavesTheChemicalNoPhase() {
        assertThat(TWO_SITES
                        .with("kow", 0)
                        .with("water_oil_ratio", 0)
                        .refusals()
                        .get("kow"))
                .contains("neither phase");
    }

    @Test
    void onlyTheSolubilityMethodMentionsTheRulingOnItsDailyUse() {
        assertThat(ALL_DATA.with("partition_method", "solubility").run().remarks())
                .contains("OW-R6");
        assertThat(ALL_DATA.run().remarks()).doesNotContain("OW-R6");
    }
}
