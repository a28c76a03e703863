package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.EXAMPLE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;

class ApplicabilityTest {
    @Test
    void thePublishedExampleDrawsNoFinding() {
        assertThat(EXAMPLE.run().calculation().findings()).isEmpty();
    }

    @Test
    void aChemicalIsOutOfScopeFromAThousandthOfATorr() {
        assertThat(EXAMPLE.with("vapor_pressure", 0.00099).run().warnings()).isEmpty();
        assertThat(EXAMPLE.with("vapor_pressure", 0.001).run().warnings())
                .singleElement()
                .asString()
                .contains("out of the method’s scope");
    }

    @Test
    void goingOffshoreKeepsTheAverageWellAndSuggestsAPlatform() {
        Outcome outcome = EXAMPLE.with("location", "offshore").run();

        assertThat(outcome.number("oil_production")).isEqualTo(3569);
        assertThat(outcome.notes()).singleElement().asString().contains("Offshore platform");
        assertThat(outcome.reportText()).contains("Offshore, no produced water goes to deep wells");
    }

    @ParameterizedTest
    @CsvSource({"well_type, offshore_platform", "oil_production, 50000"})
    void anOffshoreSiteWithItsOwnProductionNeedsNoSuggestion(String id, String typed) {
        assertThat(EXAMPLE.with("location", "offshore").with(id, typed).run().notes())
                .isEmpty();
    }

    @Test
    void aPlatformOnshoreDrawsAWarning() {
        assertThat(EXAMPLE.with("well_type", "offshore_platform").run().warnings())
                .singleElement()
                .asString()
                .contains("the location is onshore");
    }
}
