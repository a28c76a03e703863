package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.SEVEN_FIGURES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.testkit.Outcome;

class InjectionTest {
    @ParameterizedTest
    @CsvSource({
        "antifoam_silicone, oil, 10.5, 0.01532172, 2984",
        "antifoam_non_silicone, oil, 110, 0.1605132, 285",
        "asphaltene_inhibitor, oil, 275, 0.4012831, 114",
        "demulsifier, oil, 155, 0.2261777, 203",
        "paraffin_inhibitor, oil, 255, 0.3720988, 123",
        "biocide, water, 2550, 16.49638, 3",
        "hydrate_inhibitor_thi, water, 300000, 1940.751, 1",
        "hydrate_inhibitor_ldhi, water, 25500, 164.9638, 1",
        "scale_inhibitor, water, 51, 0.3299276, 139",
        "water_clarifier, water, 25.5, 0.1649638, 278"
    })
    void aListedFunctionIsDosedAtTheMedianOfItsTable(
            String function, String medium, double ppm, double dailyUse, double sites) {
        Outcome outcome = EXAMPLE.with("function", function).run();

        assertThat(outcome.text("medium")).isEqualTo(medium);
        assertThat(outcome.number("injection_concentration")).isEqualTo(ppm);
        assertThat(outcome.step("injection_concentration").working().citation())
                .endsWith(medium.equals("oil") ? "Table 3-3" : "Table 3-4");
        assertThat(outcome.number("daily_use_initial")).isCloseTo(dailyUse, SEVEN_FIGURES);
        assertThat(outcome.number("sites")).isEqualTo(sites);
        assertThat(outcome.remarks()).doesNotContain("OW-R1");
    }

    @ParameterizedTest
    @CsvSource({
        "1.01, exposures, 10.5, oil, false",
        "1.01, both, 155, oil, false",
        "1.01, releases, 275, oil, false",
        "1, exposures, 25.5, water, false",
        "1, both, 2550, water, true",
        "1, releases, 300000, water, false",
        "'', exposures, 10.5, oil, true",
        "'', both, 205, oil, true",
        "'', releases, 300000, water, true"
    })
    void figure31GivesTheDoseAndNotesACellThatTheTextDoesNotConfirm(
            String kow, String concern, double ppm, String medium, boolean confirmed) {
        Outcome outcome = EXAMPLE.with("kow", kow).with("concern", concern).run();

        assertThat(outcome.number("injection_concentration")).isEqualTo(ppm);
        assertThat(outcome.text("medium")).isEqualTo(medium);
        assertThat(outcome.notes())
                .filteredOn(note -> note.contains("does not confirm"))
                .hasSize(confirmed ? 0 : 1);
        assertThat(outcome.remarks()).contains("OW-R1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"corrosion_inhibitor", "foaming_agent"})
    void aFunctionWithNoPublishedDoseFollowsFigure31(String function) {
        assertThat(EXAMPLE.with("function", function).run().number("injection_concentration"))
                .isEqualTo(205);
    }

    @ParameterizedTest
    @CsvSource({"0, water", "0.01, oil"})
    void aLogKowAboveZeroIsOilSoluble(double logKow, String medium) {
        assertThat(EXAMPLE.with("log_kow", logKow).run().text("medium")).isEqualTo(medium);
    }

    @Test
    void aListedFunctionKeepsItsMediumWhateverItsKow() {
        assertThat(EXAMPLE.with("function", "biocide").with("kow", 1000).run().text("medium"))
                .isEqualTo("water");
    }

    @Test
    void aConcernThatCannotMatterIsSetAsideWithAWarning() {
        Outcome outcome =
                EXAMPLE.with("function", "biocide").with("concern", "releases").run();

        assertThat(outcome.number("injection_concentration")).isEqualTo(2550);
        assertThat(outcome.warnings()).singleElement().asString().contains("Main concern", "not used");
    }

    @Test
    void aConcentrationEnteredAloneIsNotedToBeInTheDefaultMedium() {
        Outcome outcome = EXAMPLE.with("function", "biocide")
                .with("injection_concentration", 205)
                .run();

        assertThat(outcome.number("daily_use_initial")).isCloseTo(1.326180, SEVEN_FIGURES);
        assertThat(outcome.notes()).singleElement().asString().contains("taken to be one in water");
    }

    @Test
    void aDefaultConcentrationAppliedToTheOtherMediumDrawsAWarning() {
        Outcome outcome = EXAMPLE.with("medium", "water").run();

        assertThat(outcome.number("daily_use_initial")).isCloseTo(1.326180, SEVEN_FIGURES);
        assertThat(outcome.warnings()).singleElement().asString().contains("one in oil", "applied to water");
        assertThat(EXAMPLE.with("medium", "oil").run().warnings()).isEmpty();
    }

    @Test
    void aConcentrationEnteredWithItsMediumNeedsNoFigure() {
        Outcome outcome = EXAMPLE.with("injection_concentration", 205)
                .with("medium", "water")
                .run();

        assertThat(outcome.calculation().findings()).isEmpty();
        assertThat(outcome.remarks()).doesNotContain("OW-R1");
    }
}
