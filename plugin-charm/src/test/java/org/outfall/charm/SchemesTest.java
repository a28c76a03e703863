package org.outfall.charm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outfall.charm.Products.CLOSELY;
import static org.outfall.charm.Products.ORDINARY;
import static org.outfall.charm.Products.THREE_GROUPS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Validation;

/** Each leaf of the guide's schemes. The guide has no worked example, so the values are model-computed from its equations. */
class SchemesTest {
    private static final String PRODUCTION = "application=production dose=50";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 50 × 16,966 / (63.0957 × 2,002 + 14,964) + 5
            application=production dose=50                               | log_pow=1.8 | produced_water | 11.0043
            # Capped at 50 × 16,966 / 14,964
            application=production dose=50                               | log_pow=-2  | produced_water | 56.6894
            application=production dose=50 dose_basis=water              | log_pow=-2  | produced_water | 50
            application=production dose=47 dose_basis=oil platform=gas   | log_pow=-2  | produced_water | 2
            application=injection dose=100                               | surfactant=other | produced_water | 1.13379
            application=injection dose=100 assessment=risk platform=gas injection_flow=94 fraction_released=0.5 | log_pow=1 | produced_water | 100
            application=production dose=50 dose_basis=water assessment=risk | surfactant=other surfactant_released=0.2 | produced_water | 10
            application=production dose=50 assessment=risk               | measured_produced_water=7 | pec_water | 0.007
            # 1,000 × (2 × 600 × 2.85) / (16 × 1.5e9 × 0.24)
            application=drilling mud_dose_ppb=2ppb section=17.5          | log_pow=1 | pec_water | 0.00059375
            application=drilling mud_dose_ppb=2 section=17.5             | log_pow=1 | quotient_water | 0.0059375
            application=drilling mud_weight_fraction=0.01 section=17.5   | log_pow=1 | mass | 8400
            application=drilling mud_weight_fraction=0.01 section=8.5    | log_pow=1 | mass | 4000
            application=drilling mud_weight_fraction=0.01 section=8.5    | log_pow=1 | mass_batch | 4480
            application=drilling mud_weight_fraction=0.01                | log_pow=1 | quotient_water | 1.232
            application=drilling mud_dose_ppb=2 assessment=risk water_depth=0.1 | log_pow=1 | quotient_water | 6.67969
            application=cementing_mixwater dose=1000                     | log_pow=1 | quotient | 0.022
            application=cementing_spacer dose=1000                       | log_pow=1 | quotient | 0.012
            application=cleaning dose=1000                               | log_pow=1 | quotient | 0.077
            application=completion dose=1000                             | log_pow=1 | quotient | 0.0071
            application=squeeze dose=1000                                | log_pow=1 | quotient | 0.02343
            application=hydrotest dose=1000                              | log_pow=1 | quotient | 1
            application=production dose=50                               | log_pow=2 koc=500 koc_test_carbon=0.02 | partition | 1000
            application=production dose=50                               | surfactant=eo_po_block_polymer | partition | 10.0475
            application=production dose=50                               | log_pow=2 | partition | 4
            application=production dose=50                               | log_pow=2 biodegradation_days=36.5 biodegradation_medium=freshwater | degraded_yearly | 0.35
            application=production dose=50                               | log_pow=2 biodegradation_days=1 | degraded_daily | 0.5
            application=production dose=50                               | log_pow=2 sediment_biodegradation=0.3 sediment_biodegradation_days=365 | degraded_yearly | 0.3
            application=production dose=50                               | log_pow=2 sediment_biodegradation=0.75 sediment_biodegradation_days=73 | degraded_yearly | 0.5
            # 0.00059375 × 0.5 / 0.1, whatever the partition
            application=drilling mud_dose_ppb=2 section=17.5             | biodegradation_days=36.5 | quotient_sediment | 0.00296875
            """)
    void predictsTheConcentration(String inputs, String substance, String id, double expected) {
        Outcome outcome = Products.of(inputs, substance + " biodegradation=0.5", THREE_GROUPS)
                .run();
        assertThat(outcome.number("substance.1." + id)).isCloseTo(expected, CLOSELY);
        assertThat(outcome.reportText()).contains("Ecosystem");
    }

    @ParameterizedTest
    @CsvSource({
        "quaternary_amine, 1",
        "eo_po_block_polymer, 0.4",
        "imidazoline, 0.1",
        "fatty_amine, 0.1",
        "fatty_amide, 1",
        "primary_amine, 0.1",
        "phosphate_ester, 0.1",
        "other, 1"
    })
    void aSurfactantIsReleasedInTable4sShare(String type, double share) {
        assertThat(Products.of(PRODUCTION + " dose_basis=water", "surfactant=" + type, THREE_GROUPS)
                        .run()
                        .number("substance.1.produced_water"))
                .isCloseTo(50 * share, CLOSELY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            algae noec 3; crustacea noec 2; fish noec 5; fish lc50 0.1                | pnec_pelagic | 0.2
            algae noec 0.5; algae ec50 10; crustacea lc50 20; fish lc50 85            | pnec_pelagic | 0.05
            algae noec 5; fish noec 5; algae ec50 10; crustacea lc50 20; fish lc50 85 | pnec_pelagic | 0.1
            algae noec 0.05; algae ec50 10; crustacea lc50 20                         | pnec_pelagic | 0.005
            algae noec 5; crustacea lc50 20                                           | pnec_pelagic | 0.02
            algae ec50 10; crustacea lc50 20                                          | pnec_pelagic | 0.01
            algae ec50 2 A; algae lc50 8 a; fish lc50 >1000                           | pnec_pelagic | 0.004
            algae ec50 2 A growth; algae ec50 8 A survival; fish lc50 50              | pnec_pelagic | 0.002
            algae ec50 2 A; algae ec50 8 B; fish lc50 50                              | pnec_pelagic | 0.002
            algae ec50 10; sediment lc50 400mg/kg Corophium                           | pnec_benthic | 0.4
            algae ec50 10; sediment lc50 400 Corophium; sediment ec50 20mg/L Abra     | pnec_benthic | 2.5
            algae ec50 10; sediment lc50 400 Corophium; sediment lc50 900             | pnec_benthic | 0.4
            algae ec50 10; sediment lc50 400 Corophium; sediment lc50 900 C.volutator | pnec_benthic | 0.4
            algae ec50 10; sediment noec 40 Corophium; sediment noec 30 Nereis        | pnec_benthic | 3
            algae ec50 10; sediment noec 1 Corophium; sediment lc50 400 Corophium     | pnec_benthic | 0.1
            """)
    void followsScheme3(String tests, String id, double expected) {
        assertThat(Products.of(PRODUCTION, ORDINARY, tests).run().number("substance.1." + id))
                .isCloseTo(expected, CLOSELY);
    }

    @Test
    void warnsOfOneGroupAndMarksABound() {
        Outcome outcome = Products.of(PRODUCTION, ORDINARY, "fish lc50 >1000").run();
        assertThat(outcome.warnings()).singleElement().asString().contains("one biota group");
        assertThat(outcome.notes()).anyMatch(note -> note.contains("row 1: The result is a bound"));
        assertThat(outcome.reportText()).contains(">1,000");
    }

    @Test
    void aSubstanceUsesItsOwnTestsAndTheHighestIsNamedWithItsTest() {
        Outcome outcome = Products.of(
                        "application=hydrotest dose=1000",
                        "name=Mild fraction=0.6 " + ORDINARY + "; name=Sharp fraction=0.1 " + ORDINARY,
                        THREE_GROUPS + "; algae ec50 1 Skeletonema growth sharp; fish lc50 4 Turbot death Sharp")
                .run();
        assertThat(outcome.number("substance.1.quotient")).isCloseTo(0.6, CLOSELY);
        assertThat(outcome.number("quotient")).isCloseTo(10, CLOSELY);
        assertThat(outcome.reportText())
                .contains("set by Sharp in the water, against the test of Skeletonema, EC50 for growth");
    }

    @Test
    void theIntervalIsAFactorOf3AndOf5ForDrillingSediment() {
        Outcome water = Products.of("application=hydrotest dose=1000", ORDINARY, THREE_GROUPS)
                .run();
        assertThat(water.number("quotient_high")).isCloseTo(3, CLOSELY);
        Outcome sediment = Products.of(
                        "application=drilling mud_dose_ppb=2 section=17.5",
                        "log_pow=4 biodegradation=0.5 biodegradation_days=36.5",
                        THREE_GROUPS + "; sediment lc50 100")
                .run();
        // 0.00059375 × 400 × 0.5 / 0.1
        assertThat(sediment.number("quotient_low")).isCloseTo(1.1875 / 5, CLOSELY);
    }

    @RegisterExtension
    static final Validation PRINTED = new Validation("CHARM (the guide has no worked example, only these checkpoints)");

    @Test
    void meetsTheGuidesOwnCheckpoints() {
        Outcome oil = Products.of(PRODUCTION, ORDINARY, THREE_GROUPS).run();
        Outcome site = Products.of(
                        PRODUCTION + " platform=gas assessment=risk current_speed=0.01", ORDINARY, THREE_GROUPS)
                .run();
        Outcome atOne = Products.of("application=hydrotest dose=1000 assessment=risk", ORDINARY, THREE_GROUPS)
                .run();

        assertThat(oil.number("ambient_volume")).isEqualTo(1.5e9);
        assertThat(site.number("ambient_volume")).isEqualTo(4e8);
        assertThat(site.number("radius")).isCloseTo(1784, within(0.5));
        assertThat(site.number("refreshment_rate")).isCloseTo(0.24, within(0.005));
        assertThat(atOne.number("risk")).isCloseTo(0.05, within(0.0005));
        PRINTED.agrees("Reference oil platform", oil, "ambient_volume", "1.5e9");
        PRINTED.agrees("Reference gas platform", site, "ambient_volume", "4e8");
        PRINTED.agrees("Reference gas platform", site, "radius", "1784");
        PRINTED.agrees("Reference gas platform", site, "refreshment_rate", "0.24");
        PRINTED.agrees("A quotient of 1", atOne, "risk", "0.05");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application=completion dose=1 discharge_density=1.1 discharge_rate=120 discharge_volume=20   | 10060   | 0
            application=completion dose=1 discharge_density=1.1 discharge_rate=150 discharge_volume=40   | 9308    | 0
            application=cleaning dose=1 discharge_density=1.2 discharge_rate=60 volume_used=100 volume_fraction_released=0.6 | 21808 | 0
            application=cementing_spacer dose=1 discharge_density=1 discharge_rate=60 discharge_volume=500 | 1658  | 2
            application=drilling mud_dose_ppb=1 mud_density=1350 discharge_rate=200 mud_batch_volume=200 | 8446.5  | 0
            """)
    void interpolatesInAppendixIiiAndWarnsOutsideIt(String inputs, double dilution, int warnings) {
        Outcome outcome =
                Products.of(inputs + " assessment=risk", ORDINARY, THREE_GROUPS).run();
        assertThat(1 / outcome.number("dilution")).isCloseTo(dilution, CLOSELY);
        assertThat(outcome.warnings()).hasSize(warnings);
    }
}
