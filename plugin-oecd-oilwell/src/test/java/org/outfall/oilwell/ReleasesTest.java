package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.BLANK;
import static org.outfall.oilwell.Wells.SEVEN_FIGURES;
import static org.outfall.oilwell.Wells.TWO_SITES;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class ReleasesTest {
    /** With a Kow of 3, 30% goes to the oil and 70% to the water. */
    private static final Trial SPLIT = TWO_SITES.with("kow", 3);

    @ParameterizedTest
    @CsvSource({
        "onshore, equipment_cleaning, 0.0437",
        "onshore, refinery, 29.08728",
        "onshore, deep_well, 24.43332",
        "onshore, water, 0.6787033",
        "onshore, land, 4.072220",
        "offshore, equipment_cleaning, 0.0437",
        "offshore, refinery, 29.08728",
        "offshore, deep_well, 0",
        "offshore, water, 29.18424",
        "offshore, land, 0"
    })
    void eachReleaseTakesItsShareOnEveryOperatingDay(String location, String source, double daily) {
        Outcome outcome = SPLIT.with("location", location).run();

        assertThat(outcome.number("release." + source + ".daily")).isCloseTo(daily, SEVEN_FIGURES);
        assertThat(outcome.number("release." + source + ".days")).isEqualTo(350);
        assertThat(outcome.number("release." + source + ".annual")).isCloseTo(daily * 350 * 2, SEVEN_FIGURES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"onshore", "offshore"})
    void theSameShareOfProducedWaterIsRecycledAtEitherLocation(String location) {
        assertThat(SPLIT.with("location", location).run().number("recycled.daily"))
                .isCloseTo(38.68609, SEVEN_FIGURES);
    }

    @ParameterizedTest
    @CsvSource({
        "equipment_cleaning, Eq. 4-2",
        "refinery, Eq. 4-6",
        "deep_well, Eq. 4-7a",
        "water, Eq. 4-7b",
        "land, Eq. 4-8"
    })
    void eachReleaseCitesItsEquation(String source, String equation) {
        assertThat(SPLIT.run().step("release." + source + ".daily").working().citation())
                .isEqualTo("OECD 2012, " + equation);
    }

    @ParameterizedTest
    @CsvSource({"recycled.daily, OW-R5", "location, OW-R2"})
    void whatThePublicationDoesNotStateCitesOurRuling(String id, String ruling) {
        assertThat(SPLIT.run().step(id).working().citation()).isEqualTo("Ruling " + ruling);
    }

    @ParameterizedTest
    @CsvSource({
        "water, 0.6787033, 0.0437, 3.0888",
        "land, 4.072220, 0.0437, 3.0888",
        "incineration, 29.08728, 0, 3.0888",
        "deep_well_injection, 24.43332, 0, 0"
    })
    void aMediumGetsItsOwnReleaseAndAtMostTheResiduesThatMayReachIt(
            String medium, double own, double tanks, double drum) {
        Outcome outcome = SPLIT.run();
        String total = "medium." + medium + ".";

        assertThat(outcome.number(total + "daily")).isCloseTo(own, SEVEN_FIGURES);
        assertThat(outcome.number(total + "daily_max")).isCloseTo(own + tanks + drum, SEVEN_FIGURES);
        assertThat(outcome.number(total + "annual")).isCloseTo(own * 700, SEVEN_FIGURES);
        // 35,000 kg a site fill 339.9 drums.
        assertThat(outcome.number(total + "annual_max")).isCloseTo((own + tanks) * 700 + drum * 340 * 2, SEVEN_FIGURES);
    }

    @Test
    void sharesOfProducedWaterMustAddUpToOne() {
        Trial more = SPLIT.with("discharged_fraction", 0.11);

        assertThat(more.refusals()).containsOnlyKeys("discharged_fraction");
        assertThat(more.refusals().get("discharged_fraction")).contains("add up to 1.1 ");
        assertThat(more.with("deep_well_fraction", 0.26).run().number("release.water.daily"))
                .isCloseTo(11 * 0.6787033, SEVEN_FIGURES);
    }

    @Test
    void aShareToLandIsSetAsideOffshore() {
        Outcome outcome =
                SPLIT.with("location", "offshore").with("land_fraction", 0.06).run();

        assertThat(outcome.number("release.land.daily")).isZero();
        assertThat(outcome.warnings()).singleElement().asString().contains("irrigation", "not used");
    }

    @Test
    void releasesAboveTheProductionVolumeDrawAWarning() {
        // A year's use is 1 kg, and the one drum that is emptied keeps 3.09 kg.
        assertThat(BLANK.with("production_volume", 1).run().warnings())
                .singleElement()
                .asString()
                .contains("more than the production volume");
    }

    @Test
    void releasesThatEqualTheProductionVolumeDrawNoWarning() {
        Trial allReleased = BLANK.with("sites", 3)
                .with("container", "bottle")
                .with("fraction_oil", 1)
                .with("equipment_residue_fraction", 0);

        assertThat(IntStream.range(16_000, 16_020))
                .allSatisfy(volume -> assertThat(allReleased
                                .with("production_volume", volume)
                                .run()
                                .warnings())
                        .isEmpty());
    }
}
