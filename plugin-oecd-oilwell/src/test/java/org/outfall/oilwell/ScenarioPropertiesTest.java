package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outfall.oilwell.Wells.BLANK;
import static org.outfall.oilwell.Wells.CLOSE;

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

class ScenarioPropertiesTest {
    record Scenario(
            int volume, ChemicalFunction function, Location location, WellType well, String container, String logKow) {
        Trial trial() {
            return BLANK.with("production_volume", volume)
                    .with("function", function.id())
                    .with("location", location.id())
                    .with("well_type", well.id())
                    .with("container", container)
                    .with("log_kow", logKow);
        }
    }

    @Provide
    Arbitrary<Scenario> scenarios() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 10_000_000),
                        Arbitraries.of(ChemicalFunction.class),
                        Arbitraries.of(Location.class),
                        Arbitraries.of(WellType.class),
                        Arbitraries.of("bottle", "small", "drum", "tote", "tank_truck", "rail_car"),
                        Arbitraries.of("", "", "-2", "0", "0.8", "6"))
                .as(Scenario::new);
    }

    @Property(seed = "2012", tries = 200)
    void theMassBalanceCloses(@ForAll("scenarios") Scenario scenario, @ForAll @IntRange(max = 5000) int solubility) {
        Outcome outcome = scenario.trial().with("water_solubility", solubility).run();

        assertThat(outcome.number("balance.total.annual")).isCloseTo(scenario.volume(), CLOSE);
        assertThat(outcome.number("balance.total.share")).isCloseTo(100, CLOSE);
    }

    @Property(seed = "2012", tries = 100)
    void whatReachesTheSeparatorIsAllReleasedOrRecycled(@ForAll("scenarios") Scenario scenario) {
        Outcome outcome =
                scenario.trial().with("container_residue_fraction", 0.02).run();
        double separated =
                List.of("release.refinery", "release.deep_well", "release.water", "release.land", "recycled").stream()
                        .mapToDouble(part -> outcome.number(part + ".annual"))
                        .sum();

        assertThat(separated).isCloseTo(scenario.volume() * 0.98 * (1 - 0.000437), CLOSE);
    }

    @Property(seed = "2012", tries = 100)
    void otherUnitsChangeNoResult(
            @ForAll("scenarios") Scenario scenario,
            @ForAll @IntRange(min = 1, max = 200_000) int barrels,
            @ForAll @IntRange(min = 1, max = 5000) int ppm,
            @ForAll @IntRange(min = 1, max = 5000) int solubility) {
        Map<String, Double> published = scenario.trial()
                .with("oil_production", barrels)
                .with("injection_concentration", ppm)
                .with("water_solubility", solubility)
                .run()
                .results();
        Map<String, Double> converted = scenario.trial()
                .with("production_volume", scenario.volume() / 0.45359237 + " lb/yr")
                .with("oil_production", barrels * 42 + " gal/yr")
                .with("injection_concentration", ppm / 1e4 + " %")
                .with("water_solubility", solubility / 1e3 + " g/L")
                .run()
                .results();

        assertThat(converted).containsOnlyKeys(published.keySet());
        published.forEach((id, number) -> {
            // This correction is a difference of near equals, so its rounding is that of the whole.
            double scale = switch (id) {
                case "balance.whole_containers.annual" -> Math.max(Math.abs(number), scenario.volume());
                case "balance.whole_containers.share" -> Math.max(Math.abs(number), 100);
                default -> Math.abs(number);
            };
            assertThat(converted.get(id)).as(id).isCloseTo(number, within(scale * 1e-11));
        });
    }
}
