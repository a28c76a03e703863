package org.outfall.fragrance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.fragrance.Blends.CLOSELY;
import static org.outfall.fragrance.Blends.DAILY_USE;
import static org.outfall.fragrance.Blends.EXAMPLE;
import static org.outfall.fragrance.Blends.inhaled;
import static org.outfall.fragrance.Blends.loading;
import static org.outfall.fragrance.Blends.massTransfer;
import static org.outfall.fragrance.Blends.penetration;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

/** The choices that the publication's example does not take. */
class ChoicesTest {
    @Test
    void aFineFragranceIsALiquidInSmallBottlesFromEquipmentThatIsCleanedDaily() {
        Outcome fine = EXAMPLE.with("fragrance_type", "fine").run();

        assertThat(fine.number("containers_filled")).isCloseTo(DAILY_USE * 250 / (0.07 * 0.591), CLOSELY);
        assertThat(fine.number("release.equipment_residue.annual")).isCloseTo(200, CLOSELY);
        assertThat(fine.number("air.mixing.daily_worst")).isCloseTo(penetration(10) * 8 * 3.6, CLOSELY);
        // 322.3 bottles a day, rounded up.
        assertThat(fine.number("air.packaging.daily_worst")).isCloseTo(loading(0.591, 60) * 323 / 60 * 3.6, CLOSELY);
        assertThat(fine.number("exposure.equipment_cleaning.dermal_high")).isCloseTo(840 * 2.1 * 0.07, CLOSELY);
        assertThat(fine.number("exposure.equipment_cleaning.days")).isEqualTo(250);
        assertThat(fine.number("workers")).isEqualTo(180);
        assertThat(fine.results()).doesNotContainKeys("release.dust.daily", "exposure.packaging.dust_worst");
    }

    @Test
    void aClosedVesselBreathesThroughItsVentAndAnOpenOneGrowsWithItsBatch() {
        assertThat(EXAMPLE.run().number("air.mixing.daily_typical")).isCloseTo(penetration(10) * 24 * 3.6, CLOSELY);
        assertThat(EXAMPLE.with("mixing", "open")
                        .with("batch_size", "4 t")
                        .run()
                        .number("air.mixing.rate_worst"))
                .isCloseTo(penetration(Math.cbrt(16e6 / Math.PI)), CLOSELY);
    }

    @ParameterizedTest
    @CsvSource({
        // container, litres, residue, a day, days, an hour, typical saturation
        "bottle, 3.78, 0.006, 18, 250, 60, 0.5", "small, 18.9, 0.006, 4, 250, 60, 0.5",
                "drum, 208, 0.03, 1, 80, 20, 0.5",
        "tote, 2080, 0.002, 1, 8, 20, 0.5", "tank_truck, 18900, 0.002, 1, 1, 2, 1", "rail_car, 75700, 0.002, 1, 1, 1, 1"
    })
    void eachContainerHasItsResidueRateAndSetting(
            String container, double litres, double residue, int perDay, int days, double perHour, double saturation) {
        Outcome outcome = EXAMPLE.with("container", container).run();
        boolean outdoors = litres > 3785;
        double hours = perDay / perHour;

        assertThat(outcome.number("release.container_residue.daily"))
                .isCloseTo(residue * (days == 250 ? DAILY_USE : litres * 0.2), CLOSELY);
        assertThat(outcome.number("exposure.unloading.days")).isEqualTo(days);
        assertThat(outcome.number("air.unloading.daily_typical"))
                .isCloseTo(saturation * loading(litres, perHour) * hours * 3.6, CLOSELY);
        assertThat(outcome.number("air.container_cleaning.rate_worst"))
                .isCloseTo(outdoors ? massTransfer(7.6) : penetration(5.08), CLOSELY);
        assertThat(outcome.number("exposure.unloading.inhaled_worst"))
                .isCloseTo(inhaled(loading(litres, perHour), outdoors ? 132_000 : 500, 0.1, hours), CLOSELY);
    }

    @ParameterizedTest
    @CsvSource({
        "none, 0",
        "cyclone, 0.85",
        "cyclone_spray_chamber, 0.92",
        "cyclone_packed_scrubber, 0.95",
        "cyclone_venturi_scrubber, 0.97",
        "cyclone_wet_scrubber, 0.99",
        "cyclone_wet_scrubber_esp, 0.999",
        "cyclone_packed_bed_esp, 0.99",
        "fabric_filter, 0.99"
    })
    void eachDustControlCapturesItsShare(String control, double efficiency) {
        assertThat(EXAMPLE.with("dust_control", control).run().number("release.dust.daily"))
                .isCloseTo(0.6 * (1 - efficiency), CLOSELY);
    }

    @ParameterizedTest
    @CsvSource({
        "candle, 7",
        "plug_in_gel, 100",
        "other_gel, 3",
        "deodorizer, 5",
        "toilet_cleaner, 10",
        "laundry_detergent, 0.5",
        "pet_care, 6",
        "liquid_auto, 10",
        "paste_auto, 1",
        "aerosol_auto, 5",
        "perfume, 35",
        "womens_cologne, 22",
        "mens_cologne, 12"
    })
    void eachProductTakesTheTopOfItsRange(String product, double percent) {
        assertThat(EXAMPLE.with("product", product).run().number("fraction_in_product"))
                .isCloseTo(0.2 * percent / 100, CLOSELY);
    }

    @ParameterizedTest
    @CsvSource({
        "3256, 29, 20500",
        "32561, 18, 20500",
        "325611, 20, 28500",
        "325612, 17, 10600",
        "325613, 20, 20500",
        "32562, 50, 20500",
        "3256204, 60, 20500"
    })
    void eachIndustryHasItsWorkersAndItsUseOfOil(String code, int workers, double oil) {
        assertThat(EXAMPLE.with("naics", code).run().number("workers"))
                .isEqualTo(workers * Math.ceil(10_000 / (0.2 * oil)));
    }

    @ParameterizedTest
    @CsvSource({
        "soap, large, 5",
        "soap, small, 10",
        "granular_detergent, large, 10",
        "granular_detergent, small, 20",
        "liquid_cleaner, large, 10",
        "liquid_cleaner, small, 20",
        "cream, large, 100",
        "cream, small, 100",
        "fine_fragrance, large, 150",
        "fine_fragrance, small, 150"
    })
    void appendixDGivesItsShareOfTheVolume(String product, String size, double annual) {
        assertThat(EXAMPLE.with("wastewater_product", product)
                        .with("site_size", size)
                        .run()
                        .number("wastewater.daily"))
                .isCloseTo(annual / 750, CLOSELY);
    }

    @Test
    void industrialProductsFillDrumsOnNoMoreDaysThanThereAreDrums() {
        // 100 kg in 25,000 kg of product fills 120.2 drums.
        Outcome drums = EXAMPLE.with("production_volume", 100)
                .with("market", "industrial")
                .run();
        assertThat(drums.number("air.packaging.rate_worst")).isCloseTo(loading(208, 20), CLOSELY);
        assertThat(drums.number("exposure.packaging.days")).isEqualTo(120);
    }

    @Test
    void fillingThatWouldTakeMoreThanADayIsFittedIntoOne() {
        // 10,000 kg of product a day fills 2,645.5 bottles.
        Outcome busy = EXAMPLE.with("sites", 1).run();
        assertThat(busy.number("air.packaging.daily_worst")).isCloseTo(loading(3.78, 2646 / 24.0) * 24 * 3.6, CLOSELY);
        assertThat(busy.number("exposure.packaging.hours")).isEqualTo(8);
        assertThat(busy.notes()).anyMatch(note -> note.contains("raised to fit 24 hours"));
    }

    @Test
    void upTo54KgOfPowderADayIsASmallVolume() {
        Outcome small = EXAMPLE.with("production_volume", 54).run();
        assertThat(small.number("exposure.packaging.dust_typical")).isCloseTo(54 * 0.004 * 0.0477, CLOSELY);
        assertThat(small.number("exposure.packaging.dust_worst")).isCloseTo(54 * 0.004 * 0.161, CLOSELY);
        assertThat(EXAMPLE.with("production_volume", 54.1).run().number("exposure.packaging.dust_typical"))
                .isCloseTo(0.6, CLOSELY);
    }

    @Test
    void vapourIsNegligibleBelowAThousandthOfATorrAndNotAtIt() {
        Outcome faint = EXAMPLE.with("vapor_pressure", 0.00499).run();
        assertThat(faint.number("air.mixing.daily_worst")).isZero();
        assertThat(faint.number("exposure.unloading.inhaled_worst")).isZero();
        assertThat(faint.reportText()).contains("Negligible", "Not quantified");
        assertThat(EXAMPLE.with("vapor_pressure", 0.005).run().number("air.mixing.rate_worst"))
                .isCloseTo(penetration(10) / 20, CLOSELY);
    }

    @Test
    void cleaningIndoorsIs79To264TimesHigher() {
        Outcome indoors =
                EXAMPLE.with("equipment_cleaning_ventilation", "indoors").run();
        assertThat(indoors.number("exposure.equipment_cleaning.inhaled_typical"))
                .isCloseTo(79.2 * inhaled(massTransfer(92), 237_600, 0.5, 4), CLOSELY);
        assertThat(indoors.number("exposure.equipment_cleaning.inhaled_worst"))
                .isCloseTo(264 * inhaled(massTransfer(92), 132_000, 0.1, 4), CLOSELY);
    }

    @Test
    void fewWorkingDaysLimitTheCleanings() {
        Outcome campaign = EXAMPLE.with("products_fraction", 0.1).run();
        // 410 kg at each site: 24.4 sites.
        assertThat(campaign.number("daily_use")).isCloseTo(10_000.0 / 25 / 25, CLOSELY);
        assertThat(campaign.number("release.equipment_residue.days")).isEqualTo(25);
    }

    @Test
    void dosesFollowFromTheDailyAmountAndItsDays() {
        Outcome outcome = EXAMPLE.run();
        assertThat(outcome.number("dose.unloading.dermal_high.acute")).isCloseTo(5.04, CLOSELY);
        assertThat(outcome.number("dose.unloading.dermal_high.average")).isCloseTo(5.04 * 80 / 365, CLOSELY);
        assertThat(outcome.number("dose.packaging.dust_worst.lifetime"))
                .isCloseTo(0.6 * 250 * 40 / (70 * 70 * 365), CLOSELY);
    }

    @Test
    void theLaterDefaultsChangeOnlyTheHands() {
        Outcome later = EXAMPLE.withDefaults("2013-hand-areas").run();
        assertThat(later.number("exposure.unloading.dermal_high")).isCloseTo(1070 * 2.1 * 0.2, CLOSELY);
        assertThat(later.number("exposure.sampling.dermal_low")).isCloseTo(535 * 0.7 * 0.004, CLOSELY);
        assertThat(later.number("exposure.packaging.dermal_high")).isCloseTo(12.4, CLOSELY);
    }

    @Test
    void eachMediumGetsItsOwnReleasesAndAtMostTheOpenOnes() {
        Outcome outcome = EXAMPLE.run();
        assertThat(outcome.number("medium.water.annual")).isZero();
        assertThat(outcome.number("medium.water.annual_max"))
                .isCloseTo(3 * (1.248 * 80 + 0.01 * DAILY_USE * 50 + 0.09 * 250), CLOSELY);
    }

    @Test
    void warnsOfMoreSitesThanThereAreAndOfReleasingMoreThanIsMade() {
        assertThat(EXAMPLE.with("fragrance_type", "fine")
                        .with("sites", 36)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("more than the 35");
        assertThat(EXAMPLE.with("sites", 2322).run().warnings())
                .anyMatch(warning -> warning.contains("more than the 2,321"));
        Outcome tiny = EXAMPLE.with("production_volume", 1).run();
        assertThat(tiny.warnings()).singleElement().asString().contains("more than the production volume");
        assertThat(tiny.hasNumber("balance.product.annual")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "fraction_in_oil, 1.2, mixing, open, fraction_in_oil",
        "molecular_weight, 0, mixing, open, molecular_weight",
        "product, perfume, fragrance_type, functional, fragrance_type",
        "product, liquid_auto, product_form, solid, product_form",
        "fragrance_type, fine, naics, 325611, naics",
        "fragrance_type, functional, naics, 3256204, naics",
        "fragrance_type, fine, market, industrial, market",
        "operating_days, 100, equipment_cleaning_days, 101, equipment_cleaning_days",
        "operating_days, 10, products_fraction, 0.05, products_fraction",
        "exposure_years, 45, mixing, open, exposure_years"
    })
    void refusesByName(String first, String a, String second, String b, String field) {
        assertThat(EXAMPLE.with(first, a).with(second, b).refusals()).containsOnlyKeys(field);
    }

    @Property(seed = "2010", tries = 60)
    void theReleasesAndTheProductAddUpToTheVolumeInAnyUnit(
            @ForAll @DoubleRange(min = 500, max = 5e6) double kilograms, @ForAll boolean fine) {
        Trial blend = EXAMPLE.with("fragrance_type", fine ? "fine" : "functional");
        Map<String, Double> results = blend.with("production_volume", kilograms / 0.45359237 + " lb/yr")
                .with("vapor_pressure", "13.3322368421 Pa")
                .run()
                .results();
        double released = results.entrySet().stream()
                .filter(result -> result.getKey().matches("release\\.\\w+\\.annual|air\\.\\w+\\.annual_worst"))
                .mapToDouble(Map.Entry::getValue)
                .sum();

        assertThat(released + results.get("balance.product.annual")).isCloseTo(kilograms, CLOSELY);
        assertThat(blend.with("production_volume", kilograms).run().number("released.annual"))
                .isCloseTo(released, CLOSELY);
    }
}
