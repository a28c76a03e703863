package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.EXAMPLE;
import static org.outfall.oilwell.Wells.TWO_SITES;

import org.junit.jupiter.api.Test;
import org.outfall.testkit.Trial;

class ConclusionTest {
    private static String conclusion(Trial trial) {
        return String.join(" ", trial.run().calculation().conclusion()).replace('\u00a0', ' ');
    }

    @Test
    void theLargestYearlyReleaseIsToldFromTheLargestDailyOne() {
        assertThat(conclusion(EXAMPLE))
                .contains(
                        "over a year is from oil sent to the refinery",
                        "at one site is from container residue, at 3.09");
        assertThat(conclusion(TWO_SITES.with("kow", 3))).contains("at one site is also from oil sent to the refinery");
    }

    @Test
    void activitiesWithTheSameExposureAreNamedTogether() {
        assertThat(conclusion(EXAMPLE))
                .contains(
                        "Up to 1,224 workers may get the chemical on their skin.",
                        "is from unloading containers or cleaning containers, at 970 mg/day on 1 day");
    }

    @Test
    void tankCleaningLeadsWhenTheDoseIsStrongerThanTheFormulation() {
        // 840 cm² × 2.1 mg/cm² × 300,000 ppm = 529.2 mg.
        assertThat(conclusion(EXAMPLE.with("function", "hydrate_inhibitor_thi").with("formulation_fraction", 0.1)))
                .contains("is from cleaning tanks, at 529 mg/day");
    }

    @Test
    void oneSiteAndOneWorkerAreInTheSingular() {
        assertThat(conclusion(EXAMPLE.with("sites", 1).with("workers_per_site", 1)))
                .contains("at 1 site,", "Up to 1 worker may");
    }

    @Test
    void theReportCountsWorkersAtOneSiteAndInAll() {
        assertThat(EXAMPLE.run().reportText()).contains("workers exposed is at most 8 a site, or 1,224 in all.");
    }
}
