package org.outfall.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.api.Reason;
import org.outfall.api.Series;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.core.Tanks;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;

class CaseTest {
    private static Step step(Calculation calculation, String id) {
        return new Steps(calculation).get(id);
    }

    private static List<Problem> faults(Case refused) {
        return catchThrowableOfType(InputRefusedException.class, refused::calculate)
                .problems();
    }

    private static Value mass(Worksheet sheet) {
        return sheet.compute(Tanks.MASS, sheet.value(Tanks.DENSITY), sheet.value(Tanks.VOLUME));
    }

    private static Value daily(Worksheet sheet) {
        return sheet.compute(Tanks.DAILY_USE, mass(sheet), new Series("M_d", List.of()), sheet.value(Tanks.DAYS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'volume': 1000                                   | 1000 | DEFAULT
            'volume': 1000, 'liquid': 'oil'                  | 800  | DEFAULT
            'volume': 1000, 'liquid': 'oil', 'density': ' '  | 800  | DEFAULT
            'volume': 1000, 'liquid': 'oil', 'density': null | 800  | DEFAULT
            'volume': 1000, 'liquid': 'oil', 'density': 0.5  | 500  | ENTERED
            'volume': 1000, 'liquid': 'oil', 'density': 0    | 0    | ENTERED
            """)
    void aBlankTakesTheDefaultThatOtherInputsSelectAndZeroIsZero(String inputs, double mass, Origin ofDensity) {
        Calculation calculation = Tanks.with(inputs).calculate();

        assertThat(step(calculation, "mass").number()).isEqualTo(mass);
        assertThat(step(calculation, "density").working().origin()).isEqualTo(ofDensity);
        assertThat(calculation.findings()).isEmpty();
    }

    @Test
    void aDefaultCarriesItsCitationAndTheInputThatSelectedIt() {
        Working density = step(Tanks.with("'volume': 1").calculate(), "density").working();

        assertThat(density.citation()).isEqualTo("Handbook, Table 1");
        assertThat(density.uses()).containsExactly("liquid");
    }

    @Test
    void aReplacedDefaultIsMarkedWithItsReasonAndOneTypedAgainIsNot() {
        Calculation calculation = Tanks.document(
                        "'inputs': {'volume': 1, 'liquid': 'oil', 'density': 0.9, 'days': 250}, 'reasons': {'density': 'Measured'}")
                .calculate();

        assertThat(calculation.inputs())
                .filteredOn(input -> input.replaces() != null)
                .containsExactly(new Calculation.Input("density", true, "0.8 kg/L (Handbook, Table 1)", "Measured"));
    }

    @Test
    void theNamedVersionOfTheDefaultsIsUsedAndElseTheFirst() {
        assertThat(step(Tanks.with("'volume': 1000").calculate(), "daily").number())
                .isEqualTo(4);
        assertThat(step(
                                Tanks.document("'defaults': 'second', 'inputs': {'volume': 1000}")
                                        .calculate(),
                                "daily")
                        .number())
                .isEqualTo(10);
    }

    @Test
    void anInputIsUsedWhereItsConditionHolds() {
        Case oil = Tanks.with("'volume': 1250, 'liquid': 'oil', 'loss': '25%'");

        assertThat(oil.applies(Tanks.LOSS)).isTrue();
        assertThat(step(oil.calculate(), "lost").number()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'loss': 0.25                                      | loss    | “Share lost” was not used: it applies only when “Liquid” is
            'liquid': 'oil', 'gravity': 30                    | gravity | “Gravity” was not used: no figure of this case depends on it.
            'drums': [{'size': 1}, {'size': 1, 'grade': 'A'}] | drums   | Drums, row 2: “Grade” was not used
            """)
    void anInputThatPlaysNoPartGetsAWarningAndIsNoResult(String input, String field, String message) {
        Calculation calculation = Tanks.with("'volume': 1, " + input).calculate();

        assertThat(calculation.findings())
                .extracting(Finding::level, Finding::field)
                .containsExactly(tuple(Finding.Level.WARNING, field));
        assertThat(calculation.findings().get(0).describe()).startsWith(message);
        assertThat(calculation.results()).extracting(Step::id).doesNotContain(field);
    }

    @Test
    void everyFaultIsNamedAtOnceAndOnlyOnce() {
        Case refused = Tanks.document("""
                'defaults': 'third', 'reasons': {'dais': 'x'},
                'inputs': {'densty': 1, 'days': -1, 'gravity': 30, 'drums': [{'name': 'A'}, {}, {'size': '5 kg'}]}""");

        assertThat(faults(refused))
                .extracting(Problem::field)
                .containsExactlyInAnyOrder(
                        "defaults",
                        "reasons.dais",
                        "densty",
                        "days",
                        "volume",
                        "gravity",
                        "drums.1.size",
                        "drums.3.size");
    }

    @Test
    void rowsKeepTheirNumbersAndShareOneRecordOfTheirEquation() {
        Calculation calculation = Tanks.with(
                        "'volume': 1000, 'drums': [{'size': 200}, {'size': ''}, {'size': '0.3 m³'}]")
                .calculate();

        assertThat(step(calculation, "daily").number()).isEqualTo(6);
        assertThat(step(calculation, "drums.3.mass").working().uses()).containsExactly("drums.3.size", "density");
        assertThat(calculation.tables().get(0).working())
                .extracting(Working::id)
                .containsExactly("size", "mass");
    }

    @Test
    void aDivisionByZeroGivesAWarningAndNoNumberInAnyStepThatRestsOnIt() {
        Calculation calculation =
                Tanks.with("'volume': 1, 'liquid': 'oil', 'days': 0").calculate();

        assertThat(calculation.steps())
                .filteredOn(step -> step.number() == null && step.text() == null)
                .extracting(Step::id)
                .containsExactly("daily", "lost");
        assertThat(calculation.findings())
                .extracting(Finding::level, Finding::field)
                .containsExactly(tuple(Finding.Level.WARNING, "daily"));
        assertThat(calculation.conclusion()).containsExactly("The site uses an amount that cannot be computed.");
    }

    @Test
    void aStepThatIsNotApplicableHasItsReasonAsAFinding() {
        Calculation calculation = Tanks.with(
                        "'volume': 1",
                        sheet -> sheet.part("site", "Site")
                                .notApplicable(
                                        Tanks.DAILY,
                                        Reason.because("The tank is sealed.", Tanks.HANDBOOK.at("p. 4"), mass(sheet))))
                .calculate();

        assertThat(step(calculation, "site.daily").number()).isNull();
        assertThat(calculation.findings())
                .containsExactly(new Finding(
                        Finding.Level.NOT_APPLICABLE, "The tank is sealed.", "site.daily", null, List.of()));
    }

    @Test
    void branchingOnAStepWithNoNumberRefusesTheInputsAndNamesTheStep() {
        Case refused = Tanks.with(
                "'volume': 1, 'days': 0", sheet -> sheet.note(daily(sheet).number() > 1 ? "Large" : "Small"));

        assertThat(faults(refused)).extracting(Problem::field).containsExactly("daily");
    }

    @Test
    void aStepTakenTwiceIsRecordedOnce() {
        Calculation calculation = Tanks.with(
                        "'volume': 1", sheet -> sheet.conclude("{} is {}.", mass(sheet), mass(sheet)))
                .calculate();

        assertThat(calculation.steps()).extracting(Step::id).containsOnlyOnce("mass");
    }

    @Test
    void aMethodThatThrowsIsBlamedByName() {
        Case broken = Tanks.with("'volume': 1", sheet -> {
            throw new IllegalStateException("Out of order");
        });

        assertThatThrownBy(broken::calculate)
                .isInstanceOf(MethodFailedException.class)
                .hasMessageContainingAll("tanks", "Out of order");
    }

    @Test
    void operandsThatDoNotMatchTheEquationAreTheMethodsFault() {
        Case broken = Tanks.with(
                "'volume': 1", sheet -> sheet.compute(Tanks.MASS, sheet.value(Tanks.VOLUME), sheet.value(Tanks.DAYS)));

        assertThatThrownBy(broken::calculate)
                .isInstanceOf(MethodFailedException.class)
                .hasMessageContaining("takes [V, rho] and is given [V, D]");
    }

    @Test
    void aMethodThatThrowsAfterRefusingAnInputGivesTheRefusal() {
        Case refused = Tanks.with("'volume': 1", sheet -> {
            sheet.refuse(Tanks.VOLUME, "Give 10 L or more.");
            throw new IllegalStateException();
        });

        assertThat(faults(refused))
                .extracting(Problem::describe)
                .containsExactly("Tank volume (volume): Give 10 L or more.");
    }
}
