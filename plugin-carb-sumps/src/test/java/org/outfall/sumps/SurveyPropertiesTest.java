package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.BLANK;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.numbers;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class SurveyPropertiesTest {
    private static final double SQUARE_METRES_IN_A_SQUARE_FOOT = 0.3048 * 0.3048;
    private static final Map<String, Double> TABLE_I = Map.of(
            "heavy primary",
            0.097,
            "heavy secondary",
            0.013,
            "heavy tertiary",
            0.006,
            "light primary",
            0.142,
            "light secondary",
            0.019,
            "light tertiary",
            0.009);

    record Pit(String facility, String county, String type, String service, int area, boolean emergency) {
        double pounds() {
            return emergency ? 0 : area * TABLE_I.get(service + " " + type);
        }
    }

    @Provide
    Arbitrary<List<Pit>> surveys() {
        return Combinators.combine(
                        Arbitraries.of("North", "NORTH", "South", ""),
                        Arbitraries.of("Kern", "kern county", "Fresno", "Ventura", "Tulare", ""),
                        Arbitraries.of("primary", "secondary", "tertiary"),
                        Arbitraries.of("heavy", "light"),
                        Arbitraries.integers().between(1, 1_000_000),
                        Arbitraries.of(false, true))
                .as(Pit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(seed = "1993", tries = 100)
    void everyGroupingAddsUpToTheWhole(@ForAll("surveys") List<Pit> pits, @ForAll @IntRange(max = 20_000) int carried) {
        Outcome outcome = survey(pits, 1, "ft²")
                .withRow("carried_over", "county", "Kern", "tog_annual", carried)
                .run();
        double whole = pits.stream().mapToDouble(Pit::pounds).sum() * 365 / 2000 / 0.912 + carried;

        assertThat(outcome.number("tog_annual")).isCloseTo(whole, CLOSE);
        for (String table : List.of("facilities", "counties", "air_basins", "inventory")) {
            assertThat(numbers(outcome, table, "tog_annual").stream()
                            .mapToDouble(tons -> tons)
                            .sum())
                    .as(table)
                    .isCloseTo(whole, CLOSE);
        }
    }

    @Property(seed = "1993", tries = 50)
    void metricUnitsChangeNoResult(@ForAll("surveys") List<Pit> pits, @ForAll @IntRange(max = 20_000) int carried) {
        Map<String, Double> customary = survey(pits, 1, "ft²")
                .withRow("carried_over", "tog_annual", carried)
                .run()
                .results();
        Map<String, Double> metric = survey(pits, SQUARE_METRES_IN_A_SQUARE_FOOT, "m²")
                .withRow("carried_over", "tog_annual", carried * 907.18474 + " kg/yr")
                .run()
                .results();

        assertThat(metric).containsOnlyKeys(customary.keySet());
        customary.forEach((id, number) -> assertThat(metric.get(id)).as(id).isCloseTo(number, CLOSE));
    }

    private static Trial survey(List<Pit> pits, double perSquareFoot, String unit) {
        Trial trial = BLANK;
        for (Pit pit : pits) {
            trial = trial.withRow(
                    "sumps",
                    "facility",
                    pit.facility(),
                    "county",
                    pit.county(),
                    "type",
                    pit.type(),
                    "service",
                    pit.service(),
                    "area",
                    pit.area() * perSquareFoot + " " + unit,
                    "emergency",
                    pit.emergency());
        }
        return trial;
    }
}
