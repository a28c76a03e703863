package org.outfall.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.outfall.core.calculation.Analyses;

class TornadoTest {
    private static Analyses.Swing swing(Analyses.Sensitivity found, String id) {
        return found.swings().stream()
                .filter(swing -> swing.input().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static void assertSwing(Analyses.Swing swing, double low, double high, double atLow, double atHigh) {
        assertThat(new double[] {
                    swing.low().input(),
                    swing.high().input(),
                    swing.low().result(),
                    swing.high().result()
                })
                .containsExactly(new double[] {low, high, atLow, atHigh}, within(1e-12));
    }

    @Test
    void aDivisorSwingsFurtherThanAFactor() {
        Analyses.Sensitivity found =
                Asking.of("'volume': 1000", "'sensitivity': {'percent': 10}").sensitivity();

        assertThat(found.swings()).extracting(swing -> swing.input().id()).containsExactly("days", "volume", "density");
        assertSwing(swing(found, "days"), 225, 275, 1000 / 225.0, 1000 / 275.0);
        assertSwing(swing(found, "volume"), 900, 1100, 3.6, 4.4);
        assertThat(found.swings()).extracting(Analyses.Swing::citation).containsOnlyNulls();
    }

    @Test
    void aPublishedRangeHoldsOnlyForItsChoice() {
        Analyses.Sensitivity oil = Asking.of("'volume': 1000, 'liquid': 'oil'", "'sensitivity': {}")
                .sensitivity();

        assertSwing(swing(oil, "density"), 0.7, 0.95, 2.8, 3.8);
        assertThat(swing(oil, "density").citation()).isEqualTo("Handbook, Table 2");
        assertThat(oil.withoutEffect()).containsExactly("Share lost");
    }

    @Test
    void anEndStaysWithinWhatTheInputAccepts() {
        Analyses.Sensitivity found = Asking.of(
                        "'volume': 1000, 'liquid': 'oil', 'loss': 0.9", "'sensitivity': {'result': 'lost'}")
                .sensitivity();

        assertSwing(swing(found, "loss"), 0.72, 1, 3.2 * 0.72, 3.2);
    }

    @Test
    void zeroIsSaidToBeUnmoved() {
        assertThat(Asking.of("'volume': 1000, 'liquid': 'oil', 'loss': 0", "'sensitivity': {'result': 'lost'}")
                        .sensitivity()
                        .atZero())
                .containsExactly("Share lost");
    }

    @Test
    void theCellsOfAShortTableMoveOneByOne() {
        Analyses.Sensitivity found = Asking.of(
                        "'volume': 0, 'drums': [{'size': 500}, {'size': 2000}]", "'sensitivity': {}")
                .sensitivity();

        assertSwing(swing(found, "drums.2.size"), 1600, 2400, 8.4, 11.6);
        assertSwing(swing(found, "density"), 0.8, 1.2, 8, 12);
    }

    @Test
    void theColumnOfALongTableMovesAsOne() {
        String drums = String.join(",", Collections.nCopies(100, "{'size': 25}"));

        assertSwing(
                swing(
                        Asking.of("'volume': 500, 'drums': [" + drums + "]", "'sensitivity': {}")
                                .sensitivity(),
                        "drums.size"),
                0.8,
                1.2,
                10,
                14);
    }

    @Test
    void anEndOutsideTheMethodSaysWhy() {
        Analyses.Swing swing = swing(
                Asking.of(Asking::trips, "'volume': 1900", "'sensitivity': {}").sensitivity(), "volume");

        assertThat(swing.low().result()).isEqualTo(6);
        assertThat(swing.high()).isEqualTo(new Analyses.End(2280, null, "The tank is too large to carry."));
    }
}
