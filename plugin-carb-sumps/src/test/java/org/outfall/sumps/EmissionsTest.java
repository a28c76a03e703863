package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.sump;

import org.junit.jupiter.api.Test;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class EmissionsTest {
    private static final Trial SAMPLE = sump("county", "Kern", "type", "secondary", "service", "heavy", "area", 500)
            .withRow("sumps", "county", "Kern", "type", "tertiary", "service", "light", "area", 1000);

    @Test
    void aYearIs365DaysAndATonIs2000Pounds() {
        Outcome outcome = SAMPLE.run();

        assertThat(outcome.number("rog_daily_tons")).isCloseTo(0.00775, CLOSE);
        assertThat(outcome.number("rog_annual")).isCloseTo(0.00775 * 365, CLOSE);
    }

    @Test
    void totalGasesAreReactiveGasesOverTheReactiveFraction() {
        assertThat(SAMPLE.run().number("tog_annual")).isCloseTo(2.82875 / 0.912, CLOSE);
        assertThat(SAMPLE.with("reactive_fraction", 0.5).run().number("tog_annual"))
                .isCloseTo(5.6575, CLOSE);
    }

    @Test
    void aCarriedOverEstimateCountsInEveryTotalButIsNoSump() {
        Outcome outcome = SAMPLE.withRow("carried_over", "county", "Orange", "tog_annual", 100)
                .run();

        assertThat(outcome.number("tog_annual")).isCloseTo(100 + 2.82875 / 0.912, CLOSE);
        assertThat(outcome.number("rog_annual")).isCloseTo(91.2 + 2.82875, CLOSE);
        assertThat(outcome.number("rog_daily")).isCloseTo(91.2 * 2000 / 365 + 15.5, CLOSE);
        assertThat(outcome.number("sump_count")).isEqualTo(2);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.calculation().conclusion().get(0)).contains("2 sumps and 1 carried-over estimate come");
    }

    @Test
    void aCountyWithBothSumpsAndACarriedOverEstimateMayBeCountedTwice() {
        Outcome outcome = SAMPLE.withRow("carried_over", "county", "KERN COUNTY", "tog_annual", 100)
                .run();

        assertThat(outcome.warnings()).singleElement().asString().startsWith("Kern has both");
    }

    @Test
    void rowsThatNameNoCountyAreNotSuspectedOfOverlapping() {
        assertThat(sump("type", "tertiary", "area", 1)
                        .withRow("carried_over", "tog_annual", 1)
                        .run()
                        .warnings())
                .isEmpty();
    }
}
