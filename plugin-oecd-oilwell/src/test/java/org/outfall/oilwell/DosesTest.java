package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class DosesTest {
    /** Example 2: a formulation of 55%, unloaded on 47 days. */
    private static final Trial EXAMPLE =
            Trial.of(new OilWellMethod()).with("production_volume", 16_000).with("kow", 0.5);

    @Test
    void everyExposureHasItsDoses() {
        Outcome outcome = EXAMPLE.run();
        assertThat(outcome.number("dose.unloading.dermal_high.lifetime"))
                .isCloseTo(840 * 2.1 * 0.55 * 47 * 40 / (70 * 70 * 365), withinPercentage(1e-7));
        assertThat(outcome.results().keySet().stream().filter(id -> id.startsWith("dose.")))
                .hasSize(3 * 2 * 3);
    }

    @Test
    void theLaterDefaultsHaveLargerHands() {
        assertThat(EXAMPLE.withDefaults("2013-hand-areas").run().number("exposure.unloading.dermal_high"))
                .isCloseTo(1070 * 2.1 * 0.55, withinPercentage(1e-7));
    }
}
