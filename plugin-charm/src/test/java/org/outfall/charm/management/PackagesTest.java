package org.outfall.charm.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.core.calculation.Finding;
import org.outfall.core.check.MethodChecks;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

class PackagesTest {
    /** At e^2.8497 the risk is a half, and one deviation lower it is Φ(−1). */
    private static final double HALF = Math.exp(2.8497);

    private static final double PHI_MINUS_1 = 0.158655253931457;
    private static final Trial EMPTY = Trial.of(new PackagesMethod());

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return MethodChecks.of(new InstalledMethod(new PackagesMethod())).stream()
                .map(check -> DynamicTest.dynamicTest(
                        check.name(), () -> assertThat(check.faults()).isEmpty()));
    }

    @Test
    void combinesIndependentRisksAndTurnsThemBackIntoAQuotient() {
        Outcome three = EMPTY.withRow("members", "quotient", HALF)
                .withRow("members", "quotient", HALF)
                .withRow("members", "quotient", Math.exp(2.8497 - 1.7356))
                .run();
        assertThat(three.number("risk")).isCloseTo(1 - 0.25 * (1 - PHI_MINUS_1), within(1e-12));

        Outcome two = EMPTY.withRow("members", "quotient", HALF)
                .withRow("members", "quotient", HALF)
                .run();
        assertThat(two.number("quotient")).isCloseTo(Math.exp(2.8497 + 1.7356 * 0.674489750196082), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.001, 1, 5000})
    void aPackageOfOneKeepsItsQuotient(double quotient) {
        assertThat(EMPTY.withRow("members", "quotient", quotient).run().number("quotient"))
                .isCloseTo(quotient, withinPercentage(1e-7));
    }

    @Test
    void namesTheCheapestOptionWithinTheLevelThatWasSet() {
        Trial options = EMPTY.withRow("members", "quotient", 0.01)
                .withRow("members", "option", "today", "quotient", HALF)
                .withRow("members", "option", "Less", "quotient", 2)
                .withRow("options", "name", "Today")
                .withRow("options", "name", "Steel", "cost", 900)
                .withRow("options", "name", "Less", "cost", 300);
        assertThat(options.run().reportText()).contains("above the acceptable level", "option is “Steel”");
        assertThat(options.with("acceptable_risk", "20%").run().reportText()).contains("option is “Less”");
        assertThat(options.with("acceptable_risk", 1e-9).run().reportText()).contains("No option is acceptable");
    }

    @Test
    void refusesAMemberWithNoQuotientOrOfNoOption() {
        assertThat(EMPTY.withRow("members", "name", "A")
                        .withRow("members", "quotient", 1, "option", "Other")
                        .refusals())
                .containsOnlyKeys("members.1.quotient", "members.2.option");
    }

    @Test
    void aMemberThatWasTakenFromASavedAssessmentIsRecomputedAnywhere() {
        assertThat(EMPTY.withRow("members", "assessment", HALF + " from abc@2 Inhibitor")
                        .run()
                        .reportText())
                .contains("50.0 %", "“Inhibitor”, assessment abc, revision 2");
        assertThat(EMPTY.withRow("members", "assessment", "abc").refusals()).containsOnlyKeys("members.1.assessment");
    }

    @Test
    void anOptionWithNoChemicalHasNoRisk() {
        Outcome outcome = EMPTY.withRow("members", "option", "Today", "quotient", 3)
                .withRow("options", "name", "Today")
                .withRow("options", "name", "Steel", "cost", 900)
                .run();
        assertThat(outcome.number("option.2.risk")).isZero();
        assertThat(outcome.reportText()).contains("option is “Steel”");
    }

    @Test
    void aRiskThatRoundsToEverySpeciesHasNoQuotient() {
        Outcome certain = EMPTY.withRow("members", "quotient", 1e12).run();

        assertThat(certain.number("risk")).isEqualTo(1);
        assertThat(certain.hasNumber("quotient")).isFalse();
        assertThat(certain.findings(Finding.Level.NOT_APPLICABLE)).isNotEmpty();
    }

    @Test
    void theCheapestCostIsAResultOfItsOwnWhicheverOptionHasIt() {
        Trial options = EMPTY.withRow("options", "name", "Today", "cost", 0)
                .withRow("options", "name", "Swap", "cost", 500)
                .withRow("members", "option", "Swap", "quotient", 0.2);

        assertThat(options.withRow("members", "option", "Today", "quotient", 3)
                        .run()
                        .number("cheapest_cost"))
                .isEqualTo(500);
        assertThat(options.withRow("members", "option", "Today", "quotient", 0.5)
                        .run()
                        .number("cheapest_cost"))
                .isZero();
    }
}
