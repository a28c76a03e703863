package org.outfall.fragrance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outfall.fragrance.Blends.EXAMPLE;
import static org.outfall.fragrance.Blends.loading;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Validation;

/** Every result that section 6 prints. It carries rounded figures forward, so each may be off by 1 in its last digit. */
class PrintedResultsTest {
    private static final Outcome POWDER = EXAMPLE.with("mixing", "open").run();
    private static final Outcome AS_THE_EXAMPLE_WORKS = EXAMPLE.with("mixing", "open")
            .with("product_form", "liquid")
            .with("unloading_hours", 0.016)
            .run();

    @RegisterExtension
    static final Validation PRINTED = new Validation("Fragrance blending (OECD 2010)");

    @ParameterizedTest
    @CsvSource({
        "working_days, 250",
        "fraction_in_product, 0.004",
        "daily_oil_use, 82",
        "daily_use_initial, 16.4",
        "sites_unrounded, 2.44",
        "sites, 3",
        "daily_use, 13.3",
        "containers, 80",
        "containers_filled, 2.2e5",
        "workers, 87",
        "daily_product, 3325",
        "release.container_residue.daily, 1.25",
        "release.container_residue.days, 80",
        "air.container_cleaning.rate_typical, 2.4e-6",
        "air.container_cleaning.days, 80",
        "air.unloading.rate_typical, 6.2e-5",
        "air.unloading.rate_worst, 1.2e-4",
        "air.unloading.days, 80",
        "mixing_opening, 86",
        "air.mixing.rate_typical, 1.7e-4",
        "air.mixing.daily_typical, 0.014",
        "air.mixing.days, 250",
        "air.sampling.rate_typical, 8.3e-7",
        "air.sampling.rate_worst, 6.6e-6",
        "air.sampling.daily_typical, 3.0e-6",
        "air.sampling.daily_worst, 2.4e-5",
        "air.sampling.days, 250",
        "release.equipment_residue.days, 50",
        "air.equipment_cleaning.rate_typical, 4.7e-4",
        "air.equipment_cleaning.daily_typical, 6.8e-3",
        "air.equipment_cleaning.days, 50",
        "air.packaging.rate_typical, 3.4e-6",
        "air.packaging.rate_worst, 6.8e-6",
        "filling.hours, 14.6",
        "air.packaging.daily_typical, 1.8e-4",
        "air.packaging.daily_worst, 3.6e-4",
        "air.packaging.days, 250",
        "release.dust.daily, 0.09",
        "release.dust.days, 250",
        "exposure.unloading.ppm_typical, 2.1e-2",
        "exposure.unloading.ppm_worst, 1.26",
        "exposure.unloading.concentration_typical, 8.6e-2",
        "exposure.unloading.concentration_worst, 5.2",
        "exposure.unloading.dermal_low, 118",
        "exposure.unloading.dermal_high, 353",
        "exposure.unloading.days, 80",
        "exposure.container_cleaning.ppm_typical, 8.1e-4",
        "exposure.container_cleaning.ppm_worst, 2.4e-2",
        "exposure.container_cleaning.concentration_typical, 3.3e-3",
        "exposure.container_cleaning.concentration_worst, 9.9e-2",
        "exposure.container_cleaning.dermal_low, 118",
        "exposure.container_cleaning.dermal_high, 353",
        "exposure.container_cleaning.days, 80",
        "exposure.sampling.ppm_typical, 2.8e-4",
        "exposure.sampling.ppm_worst, 6.7e-2",
        "exposure.sampling.concentration_typical, 1.1e-3",
        "exposure.sampling.concentration_worst, 0.3",
        "exposure.sampling.inhaled_typical, 1.4e-3",
        "exposure.sampling.inhaled_worst, 0.3",
        "exposure.sampling.dermal_low, 1.2",
        "exposure.sampling.dermal_high, 3.5",
        "exposure.sampling.days, 250",
        "exposure.equipment_cleaning.ppm_typical, 2.0e-3",
        "exposure.equipment_cleaning.ppm_worst, 0.02",
        "exposure.equipment_cleaning.concentration_typical, 8.3e-3",
        "exposure.equipment_cleaning.concentration_worst, 7.4e-2",
        "exposure.equipment_cleaning.inhaled_typical, 0.04",
        "exposure.equipment_cleaning.inhaled_worst, 0.4",
        "exposure.equipment_cleaning.dermal_high, 12.4",
        "exposure.equipment_cleaning.days, 50",
        "exposure.packaging.dust_worst, 0.60",
        "exposure.packaging.dermal_high, 12.4",
        "exposure.packaging.days, 250"
    })
    void agreesWithThePrintedFigure(String id, String printed) {
        PRINTED.agrees("Section 6", POWDER, id, printed);
    }

    @ParameterizedTest
    @CsvSource({
        "air.container_cleaning.daily_typical, 1.4e-7, FR-1",
        "air.unloading.daily_typical, 3.6e-6, FR-1",
        "air.unloading.daily_worst, 7.2e-6, FR-1",
        "exposure.unloading.inhaled_typical, 1.7e-3, FR-1",
        "exposure.unloading.inhaled_worst, 0.10, FR-1",
        "exposure.container_cleaning.inhaled_typical, 6.6e-5, FR-1",
        "exposure.container_cleaning.inhaled_worst, 2.0e-3, FR-1",
        "release.equipment_residue.daily, 0.27, FR-2"
    })
    void differsByAnErratumAndAgreesWhenWorkedAsTheExampleWas(String id, String printed, String erratum) {
        assertThat(POWDER.number(id)).matches(ours -> !Validation.isClose(ours, printed));
        PRINTED.differs("Section 6", POWDER, id, printed, erratum);
        PRINTED.agrees("Section 6, as a liquid unloaded in 0.016 hr", AS_THE_EXAMPLE_WORKS, id, printed);
    }

    @ParameterizedTest
    @CsvSource({
        "ppm_typical, 2.1e-3",
        "ppm_worst, 0.13",
        "concentration_typical, 8.6e-3",
        "concentration_worst, 0.5",
        "inhaled_typical, 0.09",
        "inhaled_worst, 5.2"
    })
    void exposureEAgreesOnlyFromTheRatesThatTheExampleMisquotes(String id, BigDecimal printed) {
        double misquoted = id.endsWith("typical") ? 6.2e-6 / (loading(3.78, 60) / 2) : 1.3e-5 / loading(3.78, 60);
        assertThat(POWDER.number("exposure.packaging." + id) * misquoted)
                .matches(ours -> Math.abs(ours - printed.doubleValue())
                        <= 2 * printed.ulp().doubleValue());
        PRINTED.differs("Section 6", POWDER, "exposure.packaging." + id, printed.toPlainString(), "FR-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"equipment_cleaning", "packaging"})
    void aLiquidProductWetsTwoHands(String activity) {
        PRINTED.agrees("Section 6, as a liquid", AS_THE_EXAMPLE_WORKS, "exposure." + activity + ".dermal_low", "2.3");
        PRINTED.agrees("Section 6, as a liquid", AS_THE_EXAMPLE_WORKS, "exposure." + activity + ".dermal_high", "7.1");
        assertThat(AS_THE_EXAMPLE_WORKS.remarks()).contains("FR-4");
    }

    @Test
    void theConclusionNamesTheLargestReleaseAndTheHighestExposure() {
        assertThat(String.join(" ", POWDER.calculation().conclusion()))
                .contains(
                        "container residue, at 1.25 kg/site-day",
                        "353 mg/day",
                        "unloading or cleaning containers",
                        "2.81 mg/day",
                        "vapour from packaging");
        assertThat(POWDER.number("largest_daily_release")).isCloseTo(208 * 0.2 * 0.03, within(1e-9));
        assertThat(POWDER.number("highest_dermal")).isCloseTo(2.1 * 840 * 0.2, within(1e-9));
        assertThat(POWDER.number("highest_inhaled")).isEqualTo(POWDER.number("exposure.packaging.inhaled_worst"));
    }
}
