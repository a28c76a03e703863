package org.outfall.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.api.Worksheet;
import org.outfall.core.calculation.Analyses;

class SolverTest {
    private static Analyses.Solution solved(Consumer<Worksheet> calculator, double volume, String members) {
        return Asking.of(calculator, "'volume': " + volume, "'solve': {'input': 'volume', " + members + "}")
                .solve();
    }

    @ParameterizedTest
    @CsvSource({"volume, 10, 2500", "days, 10, 100", "density, 0.001, 0.00025", "volume, 4, 1000", "volume, 0, 0"})
    void findsTheValueOfAnInputOrADefault(String input, double target, double exact) {
        Analyses.Solution found = Asking.of(
                        "'volume': 1000", "'solve': {'input': '" + input + "', 'target': " + target + "}")
                .solve();

        assertThat(found.outcome()).isEqualTo(Analyses.Outcome.FOUND);
        assertThat(found.value()).isCloseTo(exact, within(1e-10 * exact + 1e-300));
    }

    @Test
    void ofTwoRootsGivesTheNearerAndTellsOfTheOther() {
        Analyses.Solution found = solved(Asking.curve("(V - 10) ^ 2"), 9, "'target': 2");

        assertThat(found.value()).isCloseTo(10 - Math.sqrt(2), within(1e-9));
        assertThat(found.crossings()).isEqualTo(2);
        assertThat(solved(Asking.curve("(V - 10) ^ 2"), 9, "'target': 2, 'low': 10, 'high': 50")
                        .value())
                .isCloseTo(10 + Math.sqrt(2), within(1e-9));
    }

    @Test
    void saysThatThereIsNone() {
        Analyses.Solution found = solved(Asking.curve("V / (1 + V)"), 5, "'target': 2, 'low': 1, 'high': 9");

        assertThat(found.outcome()).isEqualTo(Analyses.Outcome.NONE);
        assertThat(found.value()).isNull();
        assertThat(found.summary()).contains("No value of “Tank volume” from 1 to 9 L", "between 0.500 and 0.900");
    }

    @Test
    void aTargetWithinAJumpIsNeverMet() {
        Analyses.Solution found = solved(Asking::trips, 1000, "'target': 5.5");

        assertThat(found.outcome()).isEqualTo(Analyses.Outcome.JUMP);
        assertThat(found.value()).isEqualTo(1500);
        assertThat(List.of(found.before().result(), found.after().result())).containsExactly(5.0, 6.0);
        assertThat(found.summary()).contains("at a jump", "rises past 1,500 L", "without being the target");
    }

    @Test
    void aTargetOnAStepIsMetAtItsNearEdge() {
        Analyses.Solution found = solved(Asking::trips, 1000, "'target': 2");

        assertThat(found.outcome()).isEqualTo(Analyses.Outcome.JUMP);
        assertThat(found.value()).isEqualTo(600);
        assertThat(found.summary()).contains("falls past 600 L", "from 3 to 2, which is the target");
    }

    @Test
    void findsARootAtTheEdgeOfWhereTheMethodApplies() {
        // From 1,800 to 2,000 L there are seven trips, and beyond there is no result.
        Analyses.Solution found = solved(Asking::trips, 1990, "'result': 'load', 'target': " + 1999.9 / 7);

        assertThat(found.outcome()).isEqualTo(Analyses.Outcome.FOUND);
        assertThat(found.value()).isCloseTo(1999.9, within(1e-6));
    }

    @Test
    void aPoleIsNoRoot() {
        assertThat(solved(Asking.curve("1 / (V - 7.3)"), 5, "'target': 0").outcome())
                .isNotEqualTo(Analyses.Outcome.FOUND);
    }
}
