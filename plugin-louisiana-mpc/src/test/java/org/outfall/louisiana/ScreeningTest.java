package org.outfall.louisiana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class ScreeningTest {
    private static final Trial EMPTY = Trial.of(new LouisianaMethod());

    private static Outcome of(String code, String tclp, String total) {
        return EMPTY.withRow("samples", "waste_code", code, "tclp_benzene", tclp, "total_benzene", total)
                .run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6  | ''        | 113     | passes       | 1,000 ft
            06 | ''        | 113.1   | exceeds      | 2,000 ft
            06 | 12        | 50      | passes       | 1,000 ft
            06 | 10        | ''      | passes       | 2,000 ft
            06 | 12 J      | ''      | exceeds      | 2,000 ft
            06 | 9800 µg/L | ND      | passes       | 2,000 ft
            06 | ND<0.05   | ''      | passes       | 2,000 ft
            06 | 20 U      | ''      | inconclusive | 2,000 ft
            06 | ''        | <200    | inconclusive | 2,000 ft
            06 | ''        | <5      | passes       | 1,000 ft
            06 | ''        | >50     | inconclusive | 2,000 ft
            06 | ''        | >113    | exceeds      | 2,000 ft
            06 | ND        | ''      | inconclusive | 2,000 ft
            06 | ''        | ''      | no_result    | 2,000 ft
            12 | ''        | 1100    | exceeds      | 2,000 ft
            12 | ''        | 3198    | exceeds      | 2,000 ft
            12 | ''        | 3199    | exceeds      | Banned from land treatment
            12 | 1         | ''      | passes       | Test required
            03 | 0.4       | ''      | passes       | 1,000 ft
            15 | 0.1       | ''      | no_limit     | 1,000 ft
            50 | 0.1       | ''      | no_limit     | 1,000 ft
            99 | ''        | 0       | no_limit     | 1,000 ft
        99 | ''        | ''      | no_result    | 1,000 ft
            """)
    void givesEachSampleItsVerdictAndTheRulesOutcome(
            String code, String tclp, String total, String verdict, String rule) {
        Outcome outcome = of(code, tclp, total);
        assertThat(outcome.text("samples.1.verdict")).isEqualTo(verdict);
        assertThat(outcome.text("samples.1.rule")).isEqualTo(rule);
        assertThat(outcome.reportText()).contains(rule);
    }

    @Test
    void anEstimateIsMarkedHasItsMarginsAndIsSuspectAboveSolubility() {
        Outcome estimate = EMPTY.withRow("samples", "waste_code", "06", "tclp_benzene", 10, "solids_fraction", "90%")
                .run();
        assertThat(estimate.text("samples.1.basis")).isEqualTo("Estimated");
        assertThat(estimate.number("samples.1.margin_residential")).isCloseTo(113 - 181, within(1e-9));
        assertThat(estimate.number("samples.1.margin_industrial")).isCloseTo(1007 - 181, within(1e-9));
        assertThat(estimate.warnings()).isEmpty();
        assertThat(of("12", "2660", "").warnings()).singleElement().asString().contains("suspect");
    }

    @ParameterizedTest
    @CsvSource({"19, true", "20, false"})
    void oneInTwentyNeedsAttentionAndASampleWithNoResultIsNotCounted(int passing, String attention) {
        Trial trial =
                EMPTY.withRow("samples", "waste_code", 5, "total_benzene", 44).withRow("samples", "waste_code", 5);
        for (int i = 0; i < passing; i++) {
            trial = trial.withRow("samples", "waste_code", 5, "total_benzene", 43);
        }
        Outcome outcome = trial.run();
        assertThat(outcome.number("waste.05.samples")).isEqualTo(passing + 1);
        assertThat(outcome.text("waste.05.attention")).isEqualTo(attention);
    }

    @Test
    void aNonDetectWithNoDetectionLimitStillCountsAsASample() {
        Trial trial = EMPTY.withRow("samples", "waste_code", 6, "total_benzene", 500);
        for (int i = 0; i < 24; i++) {
            trial = trial.withRow("samples", "waste_code", 6, "total_benzene", "ND");
        }
        Outcome outcome = trial.run();
        assertThat(outcome.number("waste.06.samples")).isEqualTo(25);
        assertThat(outcome.number("waste.06.percent_either")).isEqualTo(4);
    }

    @Test
    void saysWhyAResultWasSetAside() {
        assertThat(of("06", "20", "ND").warnings()).anyMatch(warning -> warning.contains("no detection limit"));
        assertThat(of("04", "200", "<1").warnings()).anyMatch(warning -> warning.contains("Check both results"));
        assertThat(of("99", "20", "").warnings()).anyMatch(warning -> warning.contains("Give its solids"));
    }
}
