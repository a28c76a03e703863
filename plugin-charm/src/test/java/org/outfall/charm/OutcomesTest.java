package org.outfall.charm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.charm.Products.CLOSELY;
import static org.outfall.charm.Products.ORDINARY;
import static org.outfall.charm.Products.THREE_GROUPS;

import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;

class OutcomesTest {
    private static final String CLEANING = "application=cleaning dose=100";

    @ParameterizedTest
    @CsvSource({
        "biodegradation=0.199 log_bcf=5, persistent",
        "biodegradation=0.2 log_bcf=5, assessed",
        "biodegradation=0.1 log_bcf=4.99 log_pow=7 molecular_weight=300, assessed",
        "biodegradation=0.1 log_pow=5 molecular_weight=599, persistent",
        "biodegradation=0.1 log_pow=4.99 molecular_weight=599, assessed",
        "biodegradation=0.1 log_pow=5 molecular_weight=600, assessed",
        "biodegradation=0.1 log_bcf=5 molecular_weight=900, persistent",
        "biodegradation=0.1 log_pow=6, unsettled",
        "log_bcf=6, unsettled",
        "inorganic=true, inorganic",
        "plonor=true, plonor"
    })
    void eachEdgeOfApplicability(String substance, String verdict) {
        Outcome outcome = Products.of(CLEANING, substance, THREE_GROUPS).run();
        assertThat(outcome.text("substance.1.applicability")).isEqualTo(verdict);
        assertThat(outcome.hasNumber("quotient")).isEqualTo(verdict.equals("assessed"));
        assertThat(outcome.reportText()).contains("Applicability");
    }

    @Test
    void aPersistentSubstanceBarsTheProductAndAnInorganicIsSkipped() {
        String first = "name=A fraction=0.5 " + ORDINARY + "; name=B{} fraction=0.5 ";
        assertThat(Products.of(CLEANING, first + "biodegradation=0 log_bcf=6", THREE_GROUPS)
                        .run()
                        .results())
                .containsKey("substance.1.quotient")
                .doesNotContainKey("quotient");
        assertThat(Products.of(CLEANING, first + "inorganic=true", THREE_GROUPS)
                        .run()
                        .number("quotient"))
                .isCloseTo(50 * 7.7e-5, CLOSELY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application=drilling mud_dose_ppb=1 mud_type=synthetic | log_pow=1 biodegradation=0.5 | algae ec50 1              | only water-based muds
            application=production dose=1                          | biodegradation=0.5           | algae ec50 1              | until it has a log Pow
            application=production dose=1                          | log_pow=1                    | algae ec50 1              | until it has a biodegradation test
            application=cleaning dose=1                            | log_pow=1                    | algae noec 1; fish noec 1 | a NOEC for crustacea
            application=cleaning dose=1 assessment=risk            | log_pow=1                    | ''                        | Add an EC50 or LC50
            application=injection dose=1                           | biodegradation=0.5           | algae ec50 1; sediment ec50 1 | a measured Koc
            application=injection dose=1                           | log_pow=1 biodegradation=0.5 | algae ec50 1; sediment noec 1 | a NOEC for a second species
            """)
    void saysWhatBlocksAResult(String inputs, String substance, String tests, String finding) {
        Outcome outcome = Products.of(inputs, substance, tests).run();
        assertThat(outcome.results()).doesNotContainKeys("quotient", "risk");
        assertThat(outcome.reportText()).contains(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application=production dose=1 water_depth=70    | log_pow=1                  | algae ec50 1            | water_depth
            application=injection dose=1 platform=gas       | log_pow=1                  | algae ec50 1            | platform
            application=drilling                            | log_pow=1                  | algae ec50 1            | mud_dose_ppb
            application=drilling mud_dose_ppb=1 mud_weight_fraction=0.1 | log_pow=1      | algae ec50 1            | mud_dose_ppb
            application=cleaning dose=1                     | fraction=0.6; fraction=0.5 | algae ec50 1            | substances.2.fraction
            application=production dose=1                   | log_pow=1 koc=5            | algae ec50 1            | substances.1.koc_test_carbon
            application=cleaning dose=1                     | name=A                     | algae ec50 1 x y B      | toxicity.1.substance
            application=cleaning dose=1                     | name=A                     | algae ec50 1; fish ec50 0 | toxicity.2.value
            application=cleaning dose=1                     | name=A                     | fish ec50 1mg/kg        | toxicity.1.value
            application=cleaning dose=1 assessment=risk discharge_rate=60 discharge_volume=5 | name=A | fish ec50 1 | discharge_density
            """)
    void refusesByNameAndRow(String inputs, String substance, String tests, String field) {
        assertThat(Products.of(inputs, substance, tests).refusals()).containsOnlyKeys(field);
    }

    @ParameterizedTest
    @CsvSource({
        "application=production dose, 1e7",
        "application=squeeze dose, 5e8",
        "application=drilling mud_dose_ppb, 9000"
    })
    void runningJustUnderEachBandsDoseReachesThatBandAndAtItDoesNot(String dosed, double dose) {
        Function<Double, Outcome> at = amount ->
                Products.of(dosed + "=" + amount, ORDINARY, THREE_GROUPS).run();
        Outcome worst = at.apply(dose);
        assertThat(worst.text("colour_band")).isEqualTo("purple");
        Map.of("gold", 1, "silver", 30, "white", 100, "blue", 300, "orange", 1000)
                .forEach((band, limit) -> {
                    double below = worst.number("band." + band + ".dose_below");
                    assertThat(at.apply(below).number("quotient")).isCloseTo(limit, CLOSELY);
                    assertThat(at.apply(below).text("colour_band")).isNotEqualTo(band);
                    assertThat(at.apply(below * 0.9999).text("colour_band")).isEqualTo(band);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "inorganic=true, 0.99, warning",
        "inorganic=true, 1, none",
        "biodegradation=0.19 log_pow=1, 50, warning",
        "biodegradation=0.2 log_pow=1, 50, none",
        "biodegradation=0.59 log_pow=1, 9.9, warning",
        "biodegradation=0.6 log_pow=1, 9.9, none",
        "biodegradation=0.59 log_pow=1, 10, none",
        "biodegradation=0.69 biodegradation_test=oecd_301a_or_e log_pow=1, 9, warning",
        "biodegradation=0.9 log_bcf=2.01, 9, warning",
        "biodegradation=0.9 log_bcf=2, 9, none",
        "biodegradation=0.5 log_pow=3 molecular_weight=699, 50, warning",
        "biodegradation=0.5 log_pow=3 molecular_weight=700, 50, none",
        "biodegradation=0.9 log_pow=1 priority_listed=true, 50, warning",
        "biodegradation=0.5 surfactant=other, 50, unsettled",
        "log_pow=1, 50, unsettled"
    })
    void eachEdgeOfTheSubstitutionWarning(String substance, double ec50, String outcome) {
        assertThat(Products.of(CLEANING, substance, "algae ec50 " + ec50).run().text("substitution"))
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "biodegradation=0.25 biodegradation_days=60 log_pow=6, judged at 28 days",
        "biodegradation=0.1 surfactant=other log_pow=2, a measured log BCF"
    })
    void warnsWhereTheDataCannotShowThatCharmApplies(String substance, String warning) {
        assertThat(Products.of(CLEANING, substance, THREE_GROUPS).run().warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }
}
