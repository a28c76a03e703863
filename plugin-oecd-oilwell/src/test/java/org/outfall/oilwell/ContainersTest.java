package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.CLOSE;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.SEVEN_FIGURES;
import static org.outfall.oilwell.Wells.TWO_SITES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class ContainersTest {
    @ParameterizedTest
    @CsvSource({
        "bottle, 55.88967, 0.0112266, 56",
        "small, 11.17793, 0.056133, 11",
        "drum, 1.015687, 3.0888, 1",
        "tote, 0.1015687, 2.0592, 1",
        "tank_truck, 0.01117793, 18.711, 1",
        "rail_car, 0.002790792, 74.943, 1"
    })
    void withFewerContainersThanDaysOneIsEmptiedOnEachDayOfRelease(
            String container, double containers, double daily, double days) {
        Outcome outcome = EXAMPLE.with("container", container).run();

        assertThat(outcome.number("containers")).isCloseTo(containers, SEVEN_FIGURES);
        assertThat(outcome.number("release.container_residue.daily")).isCloseTo(daily, CLOSE);
        assertThat(outcome.number("release.container_residue.days")).isEqualTo(days);
        assertThat(outcome.number("release.container_residue.annual")).isCloseTo(daily * days * 153, CLOSE);
    }

    @Test
    void withMoreContainersThanDaysTheResidueIsAShareOfTheDailyUse() {
        Outcome outcome = TWO_SITES.with("container", "small").run();

        assertThat(outcome.number("release.container_residue.daily")).isCloseTo(0.6, CLOSE);
        assertThat(outcome.number("release.container_residue.days")).isEqualTo(350);
    }

    @Test
    void aPouredDrumKeepsLessThanAPumpedOne() {
        assertThat(EXAMPLE.with("drum_emptying", "poured").run().number("release.container_residue.daily"))
                .isCloseTo(0.61776, CLOSE);
    }

    @Test
    void aVolumeThatDoesNotFitItsKindOfContainerDrawsAWarning() {
        Trial large = TWO_SITES.with("container_volume", 1000);

        assertThat(large.run().warnings()).singleElement().asString().contains("264 gallons", "Drum");
        assertThat(large.with("container", "tote").run().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"bottle, 1, 5", "small, 5, 20", "drum, 20, 100", "tote, 100, 1000", "tank_truck, 1000, 10000"})
    void aKindOfContainerEndsWhereTableB1StartsTheNext(String container, int smallest, int next) {
        assertThat(misfits(container, smallest)).isFalse();
        assertThat(misfits(container, next - 1)).isFalse();
        assertThat(misfits(container, next)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"small, 4", "drum, 19", "tote, 99", "tank_truck, 999", "rail_car, 9999"})
    void aVolumeUnderItsRangeInTableB1DrawsAWarning(String container, int gallons) {
        assertThat(misfits(container, gallons)).isTrue();
    }

    @Test
    void aRailCarHasNoLargestSize() {
        assertThat(misfits("rail_car", 10_000)).isFalse();
        assertThat(misfits("rail_car", 100_000)).isFalse();
    }

    private static boolean misfits(String container, int gallons) {
        return TWO_SITES
                .with("container", container)
                .with("container_volume", gallons + " gal")
                .run()
                .warnings()
                .stream()
                .anyMatch(warning -> warning.contains("outside the sizes"));
    }
}
