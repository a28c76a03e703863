package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.CLOSE;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.TWO_SITES;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;

class ExposuresTest {
    @ParameterizedTest
    @CsvSource({"unloading, 0.75", "container_cleaning, 0.75", "equipment_cleaning, 0.00255"})
    void containersHoldTheFormulationAndTanksTheInjectedConcentration(String activity, double fraction) {
        Outcome outcome = EXAMPLE.with("function", "biocide").run();

        assertThat(outcome.number("exposure." + activity + ".dermal_low")).isCloseTo(0.7 * 840 * fraction, CLOSE);
        assertThat(outcome.number("exposure." + activity + ".dermal_high")).isCloseTo(2.1 * 840 * fraction, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"tote, 350, 34", "drum, 350, 250", "small, 350, 250", "small, 100, 100"})
    void exposureLastsAsManyDaysAsContainersAreEmptiedUpToAWorkingYear(
            String container, int operatingDays, double days) {
        Outcome outcome = TWO_SITES
                .with("container", container)
                .with("operating_days", operatingDays)
                .run();

        assertThat(List.of("unloading", "container_cleaning", "equipment_cleaning"))
                .allSatisfy(activity -> assertThat(outcome.number("exposure." + activity + ".days"))
                        .isEqualTo(days));
    }

    @Test
    void eightWorkersAreExposedAtEachSiteUnlessAnotherNumberIsGiven() {
        assertThat(EXAMPLE.run().number("workers")).isEqualTo(8 * 153);
        assertThat(EXAMPLE.with("workers_per_site", 3).run().number("workers")).isEqualTo(3 * 153);
    }

    @Test
    void aLowEndAboveTheHighEndIsRefused() {
        assertThat(EXAMPLE.with("skin_loading_low", 3).refusals()).containsOnlyKeys("skin_loading_low");
        assertThat(EXAMPLE.with("skin_loading_high", 0.5).refusals()).containsOnlyKeys("skin_loading_high");
    }
}
