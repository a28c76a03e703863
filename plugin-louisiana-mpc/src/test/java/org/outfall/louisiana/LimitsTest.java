package org.outfall.louisiana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;
import org.outfall.testkit.Validation;

class LimitsTest {
    private static final Trial EMPTY = Trial.of(new LouisianaMethod());
    private static final Outcome PUBLISHED = EMPTY.run();

    @RegisterExtension
    static final Validation PRINTED = new Validation("Benzene limits for waste (Louisiana 2000)");

    @ParameterizedTest
    @CsvSource({"air_limit, 0.000294", "receptor_distance, 223", "allowable_emission, 131"})
    void reproducesTheChainToTheAllowableEmission(String id, String printed) {
        PRINTED.agrees("Residential scenario", PUBLISHED, id, printed);
    }

    @ParameterizedTest
    @CsvSource({"50, 1.13e-4", "100, 2.25e-4", "131, 2.95e-4", "150, 3.38e-4"})
    void reproducesTableF4(int emission, String figure) {
        double printed = Double.parseDouble(figure);
        Outcome outcome = EMPTY.with("emission_rate", emission).run();
        assertThat(outcome.number("receptor_concentration")).isCloseTo(printed, within(1e-6));
        PRINTED.agrees("Table F-4, " + emission + " kg/yr", outcome, "receptor_concentration", figure);
        assertThat(outcome.number("cancer_risk"))
                .isCloseTo(printed * 30 * 350 * 20 * 0.029 / (70 * 70 * 365), withinPercentage(0.6));
    }

    @ParameterizedTest
    @CsvSource({
        // code, Waste 15 and total in kg, residential and industrial limits, TCLP multiplier. 04 is printed as 1026:
        // erratum LA-3.
        "01, 115, 299599, 219, , 1.19", "02, 5795, 632066, 104, , 2.9", "03, 16327, 5415453, 12, , 2.9",
                "04, 2498, 274254, 239, 1025, 1.95", "05, 1231, 1514239, 43, 1007, 10.5",
        "06, 7374, 580924, 113, 1007, 10.5", "07, 6544, 677724, 97, 1007, 10.5", "08, 8, 47576, 1377, , 1.57",
                "09, 99, 1317173, 50, , 1.19", "10, 4379, 1099715, 60, , 1.95",
        "11, 117, 394035, 166, , 1.95", "12, 369, 53943, 1214, 1015, 6.7", "13, 116, 94967, 690, , 2.9",
                "14, 83, 71951, 910, , 1.57", "16, 1150, 172287, 380, , 10.5"
    })
    void reproducesTablesF5F6AndG1(
            String code, int added, int mass, int residential, Double industrial, double multiplier) {
        String waste = "waste." + code;
        assertThat(PUBLISHED.number("allocation." + Math.min(15, Integer.parseInt(code)) + ".added"))
                .isCloseTo(added, within(Math.max(0.5, 0.01 * added)));
        assertThat(PUBLISHED.number(waste + ".mass")).isEqualTo(mass);
        assertThat(PUBLISHED.number(waste + ".limit_residential")).isEqualTo(residential);
        assertThat(PUBLISHED.results().get(waste + ".limit_industrial")).isEqualTo(industrial);
        assertThat(PUBLISHED.number(waste + ".tclp_multiplier")).isCloseTo(multiplier, within(1e-12));

        String row = ", waste " + code;
        PRINTED.agrees("Table F-5" + row, PUBLISHED, waste + ".mass", String.valueOf(mass));
        PRINTED.agrees("Table F-5" + row, PUBLISHED, waste + ".mpc_residential", String.valueOf(residential));
        PRINTED.agrees(
                "Table G-1" + row,
                PUBLISHED,
                waste + ".tclp_multiplier",
                String.format(Locale.ROOT, "%.2f", multiplier));
        if (code.equals("04")) {
            PRINTED.differs("Table F-6" + row, PUBLISHED, waste + ".mpc_industrial", "1026", "LA-3");
        } else if (industrial != null) {
            PRINTED.agrees(
                    "Table F-6" + row, PUBLISHED, waste + ".mpc_industrial", String.valueOf(industrial.intValue()));
        }
    }

    @ParameterizedTest
    @CsvSource({"diffusion, 1007.05", "box_displacement, 165.258", "combined, 141.964"})
    void eachWorkerModelGivesItsLimit(String model, double limit) {
        // 110.617 mg/s through 0.47262 L/s, 2.88 L/s or both; over 0.228; times 0.981.
        Outcome outcome = EMPTY.with("worker_model", model).run();
        assertThat(outcome.number("waste.06.mpc_industrial")).isCloseTo(limit, withinPercentage(1e-3));
        assertThat(outcome.number("waste.06.mpc_industrial_by_mass")).isCloseTo(limit / 1.14, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"99, 0.0804, 0.881, 0", "100, 0.187, 0.755, -1.4", "1000, 0.187, 0.755, -1.4", "1001, 2.61, 0.45, -25.5"
    })
    void eachDistanceTakesItsBandOfTableF3(double x, double a, double b, double c) {
        Trial neutral = EMPTY.with("cell_area", 400)
                .with("setback", x - 10)
                .with("emission_rate", 31_536)
                .with("decay_rate", 1e-4)
                .with("stability_d", 1);
        for (String other : List.of("a", "b", "c", "e", "f")) {
            neutral = neutral.with("stability_" + other, 0);
        }
        double expected = 16_000
                / (Math.PI * x)
                * Math.exp(-1e-4 * x / 3.9)
                * 0.25
                / (3.9 * (a * Math.pow(x, b) + c) * Math.sqrt(2 * Math.PI));
        assertThat(neutral.run().number("receptor_concentration")).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void massesScaleWithTheCellUnlessTheFacilityGivesItsOwn() {
        Outcome outcome = EMPTY.with("cell_area", 10_117)
                .with("cycles", 3)
                .withRow("waste_masses", "waste_code", 6, "mass", "100 t")
                .run();
        double allowable = outcome.number("allowable_emission");
        assertThat(outcome.number("waste.06.mpc_residential"))
                .isCloseTo(allowable * 1e6 / 300_000, withinPercentage(1e-9));
        assertThat(outcome.number("waste.07.mass")).isCloseTo(677_724 / 2.0, withinPercentage(1e-9));
        assertThat(EMPTY.with("waste15_barrels", 510).run().number("waste.06.mass_with_15"))
                .isCloseTo(573_551 + 2 * 7374, within(50.0));
    }

    @Test
    void aLimitUnderTenKeepsTwoFigures() {
        // 13.1 kg/yr over two cycles of 5,415,453 kg is 1.2095.
        assertThat(EMPTY.with("target_risk", 1e-7).run().number("waste.03.limit_residential"))
                .isCloseTo(1.2, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 98, 99, 100, 101, 102, 500, 995, 999, 1000, 1001, 1002, 1005, 4000})
    void theSetbackFoundForALoadMeetsTheLimitThereAndBeyond(int distance) {
        Trial cell = EMPTY.with("cell_area", 400);
        double load = 1.0001 * cell.with("setback", distance - 10).run().number("allowable_emission_exact");
        int needed = (int) cell.with("emission_rate", load).run().number("setback_needed");
        IntPredicate meets = setback ->
                cell.with("emission_rate", load).with("setback", setback).run().number("cancer_risk") <= 1e-6;

        assertThat(needed).isGreaterThan(distance - 10).isLessThan(distance + 20);
        assertThat(IntStream.rangeClosed(needed, needed + 6).allMatch(meets)).isTrue();
    }

    @Test
    void refusesByName() {
        assertThat(EMPTY.with("stability_a", 0.2).refusals()).containsOnlyKeys("stability_a");
        assertThat(EMPTY.withRow("samples", "waste_code", 17)
                        .withRow("samples", "waste_code", 6, "tclp_benzene", -1)
                        .refusals())
                .containsOnlyKeys("samples.1.waste_code", "samples.2.tclp_benzene");
        assertThat(EMPTY.withRow("waste_masses", "waste_code", 15, "mass", 1).refusals())
                .containsOnlyKeys("waste_masses.1.waste_code");
    }

    @Test
    void theAdoptedRulesDistanceIsNotedEvenWhereNoLimitIsExceeded() {
        Outcome outcome = EMPTY.with("setback", 300)
                .withRow("samples", "waste_code", 6, "total_benzene", 150)
                .run();

        assertThat(outcome.number("over_a_limit")).isZero();
        assertThat(outcome.notes()).anyMatch(note -> note.endsWith("It gives: 2,000 ft (1 sample)."));
    }
}
