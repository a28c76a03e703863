package org.outfall.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static double evaluate(String formula, double[]... slots) {
        return Formula.parse(formula).expression().evaluate(slots);
    }

    private static double[] values(double... numbers) {
        return numbers;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 + 3 * 4       | 14
            (2 + 3) * 4     | 20
            10 - 4 - 3      | 3
            24 / 4 / 2      | 3
            24 / 4 * 2      | 12
            2 * 3^2         | 18
            2^3^2           | 512
            -3^2            | -9
            (-3)^2          | 9
            2^-2 * 8        | 2
            5 - -2          | 7
            1.5e3 + 25E-2   | 1500.25
            """)
    void precedenceIsThatOfAlgebra(String formula, double expected) {
        assertThat(evaluate(formula)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ceil(2.01)             | 3
            ceil(3.000000001)      | 4
            ceil((0.1 + 0.2) * 10) | 3
            ceil(10000000000000.4) | 10000000000001
            round(2.5)             | 3
            round(-2.5)            | -3
            round(2.49)            | 2
            round(1.005 * 100)     | 101
            round(10000000000001)  | 10000000000001
            abs(-4)                | 4
            sqrt(144)              | 12
            exp(1)                 | 2.718281828459
            ln(10)                 | 2.302585092994
            log10(0.001)           | -3
            pi                     | 3.141592653590
            min(4, 1 + 1, 3)       | 2
            max(4, 1 + 1, 3)       | 4
            """)
    void functionsGiveTheirTextbookValues(String formula, double expected) {
        assertThat(evaluate(formula)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/0",
                "0/0",
                "sqrt(-1)",
                "ln(0)",
                "10^400",
                "1/(1/0)",
                "min(1/0, 5)",
                "exp(ln(0))",
                "0 * (1/0)",
                "(1/0)^0",
                "count(1/0)"
            })
    void aPartWithNoFiniteValueNeverTurnsBackIntoANumber(String formula) {
        assertThat(evaluate(formula)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | a number, a symbol or a bracket at character 1
            a +         | a number, a symbol or a bracket at character 4
            a ** b      | a number, a symbol or a bracket at character 4
            sum()       | a number, a symbol or a bracket at character 5
            2 a         | an operator at character 3
            a + b)      | an operator at character 6
            1,000 * a   | an operator at character 2
            (a + b      | a closing bracket at character 7
            sqrt(a, b)  | a closing bracket at character 7
            log(a)      | a known function, not log,
            1 / 1e999   | a smaller number at character 5
            """)
    void aFaultSaysWhatWasExpectedAndWhere(String formula, String expected) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.parse(formula))
                .withMessageContaining("Expected " + expected);
    }

    @Test
    void eachSymbolHasOneSlotInOrderOfAppearance() {
        String formula = "ρ_oil * pi * V2 / ρ_oil + sqrt(e)";

        assertThat(Formula.parse(formula).symbols()).containsExactly("ρ_oil", "V2", "e");
    }

    @Test
    void aSeriesGivesEachOfItsValuesToAFunction() {
        assertThat(evaluate("sum(x) / count(x) + max(x, 4)", values(1, 2, 9))).isEqualTo(13);
        assertThat(evaluate("sum(x)", values())).isZero();
        assertThat(evaluate("max(x)", values())).isNaN();
    }

    @Test
    void aSeriesCannotTakePartInArithmetic() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> evaluate("sum(2 * x)", values(1, 2)))
                .withMessageContaining("x is a series");
    }

    @Property(seed = "1")
    void aFormulaAgreesWithTheSameSumInWholeNumbers(
            @ForAll @IntRange(min = -999, max = 999) int a,
            @ForAll @IntRange(min = -999, max = 999) int b,
            @ForAll @IntRange(min = 1, max = 999) int c) {
        assertThat(evaluate("-a^2 - b * c / c - (a - b) * -c", values(a), values(b), values(c)) + 0.0)
                .isEqualTo(-(a * a) - b + (a - b) * c);
    }

    @Property(seed = "2", tries = 5000)
    void anyTextIsParsedOrRefusedWithAPosition(
            @ForAll
                    @Chars({'1', '0', '.', 'e', 'x', '+', '-', '*', '/', '^', '(', ')', ',', ' '})
                    @StringLength(max = 9)
                    String text) {
        try {
            assertThat(Formula.parse(text).symbols()).doesNotHaveDuplicates().allMatch(text::contains);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageMatching("Expected .* at character \\d+ of .*");
        }
    }
}
