package org.outfall.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.run.Case;

/** The daily use is the volume / 250, so it has the volume's distribution, scaled. */
class MonteCarloTest {
    private static final double Z_95 = 1.6448536269514722;

    private static Analyses.Uncertainty drawn(String distributions, String more) {
        return Asking.of(
                        "'volume': 1000",
                        "'uncertainty': {'draws': 200000, 'distributions': [" + distributions + "]" + more + "}")
                .uncertainty();
    }

    private static Analyses.Estimate percentile(Analyses.Uncertainty found, int percent) {
        return found.percentiles().stream()
                .filter(each -> each.percent() == percent)
                .findFirst()
                .orElseThrow()
                .estimate();
    }

    /** Within four standard errors, and those under 1% of the value. */
    private static void assertNear(Analyses.Estimate estimate, double exact) {
        assertThat(estimate.value()).isCloseTo(exact, within(estimate.high() - estimate.low()));
        assertThat(estimate.high() - estimate.low()).isBetween(0.0, 0.04 * exact);
    }

    @Test
    void uniform() {
        Analyses.Uncertainty found = drawn(
                "{'input': 'volume', 'kind': 'uniform', 'low': 500, 'high': '1.5 m3'}", ", 'threshold': '5000 g/day'");

        assertNear(percentile(found, 5), 2.2);
        assertNear(percentile(found, 95), 5.8);
        assertNear(found.mean(), 4);
        assertNear(found.chance().above(), 0.25);
        // The standard deviation of a uniform is its width over the root of 12.
        assertThat(found.mean().high() - found.mean().value())
                .isCloseTo(1.96 * 4 / Math.sqrt(12 * 200_000.0), withinPercentage(1));
        assertThat(found.histogram().counts())
                .hasSize(30)
                .allSatisfy(count -> assertThat(count).isBetween(6300, 7050));
        assertThat(found.histogram().counts().stream().mapToInt(count -> count).sum())
                .isEqualTo(200_000);
    }

    @Test
    void triangular() {
        Analyses.Uncertainty found =
                drawn("{'input': 'volume', 'kind': 'triangular', 'low': 0, 'mode': 250, 'high': 1000}", "");

        assertNear(percentile(found, 25), 1);
        assertNear(percentile(found, 50), 4 - Math.sqrt(0.5 * 4 * 3));
        assertNear(found.mean(), 5 / 3.0);
    }

    @Test
    void aProductOfLognormalsIsLognormal() {
        Analyses.Uncertainty found = drawn(
                "{'input': 'volume', 'kind': 'lognormal', 'median': 1000, 'gsd': 2}, {'input': 'density', 'kind': 'lognormal', 'median': 0.5, 'gsd': 1.5}",
                ", 'threshold': 2");
        double sigma = Math.hypot(Math.log(2), Math.log(1.5));

        assertNear(percentile(found, 50), 2);
        assertNear(percentile(found, 95), 2 * Math.exp(Z_95 * sigma));
        assertNear(found.mean(), 2 * Math.exp(sigma * sigma / 2));
        assertNear(found.chance().above(), 0.5);
    }

    @Test
    void aNormalCutAtItsMeanIsHalfNormal() {
        Analyses.Uncertainty found = drawn("{'input': 'volume', 'kind': 'normal', 'mean': 0, 'sd': 250}", "");

        assertNear(found.mean(), Math.sqrt(2 / Math.PI));
        assertNear(percentile(found, 95), 1.959964);
        assertThat(found.failed().count()).isZero();
    }

    @Test
    void theIntervalOfAPercentileHoldsItNineteenTimesInTwenty() {
        long held = IntStream.range(0, 300)
                .mapToObj(
                        seed -> Asking.of(
                                "'volume': 1",
                                "'uncertainty': {'draws': 1000, 'seed': " + seed
                                        + ", 'distributions': [{'input': 'volume', 'kind': 'uniform', 'low': 0, 'high': 250}]}"))
                .map(found -> percentile(found.uncertainty(), 75))
                .filter(estimate -> estimate.low() <= 0.75 && 0.75 <= estimate.high())
                .count();

        assertThat(held).isBetween(274L, 298L);
    }

    @Test
    void drawsWithoutANumberAreCounted() {
        Analyses.Uncertainty found = Asking.of(
                        Asking::trips,
                        "'volume': 1000",
                        "'uncertainty': {'draws': 20000, 'distributions': [{'input': 'volume', 'kind': 'uniform', 'low': 0, 'high': 2500}]}")
                .uncertainty();

        assertThat(found.notApplicable().count()).isCloseTo(4000, within(230));
        assertThat(found.notApplicable().firstReason()).isEqualTo("The tank is too large to carry.");
        assertThat(found.failed().count()).isCloseTo(800, within(115));
        assertThat(found.failed().firstReason()).isEqualTo("Tank volume: Give at least 100 L.");
        assertThat(percentile(found, 50).value()).isEqualTo(4);
        assertThat(found.summary()).contains("were not applicable", "leave them out");
    }

    @Test
    void aDrawThatTheInputCannotTakeFailsAndIsNotClipped() {
        Analyses.Uncertainty found = Asking.of(
                        "'volume': 1000, 'liquid': 'oil'",
                        "'uncertainty': {'result': 'lost', 'distributions': [{'input': 'loss', 'kind': 'lognormal', 'median': 1, 'gsd': 2}]}")
                .uncertainty();

        assertThat(found.failed().count()).isCloseTo(5000, within(200));
        assertThat(found.failed().firstReason()).startsWith("“Share lost” cannot be ");
    }

    @Test
    void theSeedAloneSettlesTheFigures() {
        String asked =
                "'uncertainty': {'result': 'load', 'seed': %d, 'distributions': [{'input': 'volume', 'kind': 'lognormal', 'median': 800, 'gsd': 3}]}";
        Case seven = Asking.prepared(Asking::trips, "'volume': 1000", asked.replace("%d", "7"));
        Analyses alone = Analyst.calculate(seven, 1).analyses();

        assertThat(Analyst.calculate(seven, 2).analyses()).isEqualTo(alone);
        assertThat(Analyst.calculate(seven, 9).analyses()).isEqualTo(alone);
        assertThat(Asking.of(Asking::trips, "'volume': 1000", asked.replace("%d", "8"))
                        .uncertainty()
                        .mean())
                .isNotEqualTo(alone.uncertainty().mean());
    }

    /** Saved figures must verify in later releases. These come from SplitMix64, worked separately in Python. */
    @Test
    void theDrawsOfASeedNeverChange() {
        Analyses.Uncertainty found = Asking.of(
                        "'volume': 1",
                        "'uncertainty': {'draws': 100, 'seed': 42, 'distributions': [{'input': 'volume', 'kind': 'uniform', 'low': 0, 'high': 250}]}")
                .uncertainty();

        assertThat(found.mean().value()).isCloseTo(0.4743362479796042, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'draws': 1000001                                                                 | uncertainty.draws                 | the limit of 1,000,000 draws
            'drows': 5                                                                       | uncertainty.drows                 | The nearest is draws
            'result': 'dialy'                                                                | uncertainty.result                | The nearest is daily
            'seed': 1                                                                        | uncertainty.distributions         | at least one
            'distributions': [{'input': 'volum'}]                                            | uncertainty.distributions.1.input | The nearest is volume
            'distributions': [{'input': 'mass'}]                                             | uncertainty.distributions.1.input | is worked out from other values
            'distributions': [{'input': 'volume', 'kind': 'beta'}]                           | uncertainty.distributions.1.kind  | uniform, triangular, lognormal, normal
            'distributions': [{'input': 'volume', 'kind': 'uniform', 'low': 2, 'high': 1}]   | uncertainty.distributions.1.high  | above the lowest value
            'distributions': [{'input': 'volume', 'kind': 'uniform', 'low': -2, 'high': 1}]  | uncertainty.distributions.1.low   | is negative
            'distributions': [{'input': 'volume', 'kind': 'lognormal', 'median': 2}]         | uncertainty.distributions.1.gsd   | above 1
            'distributions': [{'input': 'volume', 'kind': 'normal', 'mean': 2, 'sd': '1 kg'}] | uncertainty.distributions.1.sd   | kg
            """)
    void aFaultIsRefusedByName(String members, String field, String words) {
        assertThatExceptionOfType(InputRefusedException.class)
                .isThrownBy(() -> Asking.of("'volume': 1000", "'uncertainty': {" + members + "}"))
                .satisfies(refusal -> assertThat(refusal.problems()).anySatisfy(problem -> {
                    assertThat(problem.field()).isEqualTo(field);
                    assertThat(problem.message()).contains(words);
                }));
    }
}
