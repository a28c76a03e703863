package org.outfall.tutorial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.outfall.testkit.MethodContract;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class ScenarioTest extends MethodContract {
    ScenarioTest() {
        super(new Scenario());
    }

    @Test
    void withNoTreatmentAllTheResidueReachesWater() {
        Outcome outcome = Trial.of(new Scenario())
                .with("production_volume", "50 t/yr")
                .with("sites", 10)
                .with("removal", 0)
                .run();
        // 208 L × 1 kg/L × 0.25 × 0.03
        assertThat(outcome.number("to_water")).isCloseTo(1.56, within(1e-9));
    }
}
