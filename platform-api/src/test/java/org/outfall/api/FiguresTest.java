package org.outfall.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0           | 0
            -0.0        | 0
            12          | 12
            0.5         | 0.500
            1.005       | 1.01
            15.54       | 15.5
            9.996       | 10.0
            999.6       | 1,000
            1234567.89  | 1,234,568
            -1234.4     | −1,234
            0.00004567  | 0.0000457
            0.000001    | 0.00000100
            1.234e-7    | 1.23 × 10⁻⁷
            9.996e-10   | 1.00 × 10⁻⁹
            1e20        | 100,000,000,000,000,000,000
            6.0221e23   | 6.02 × 10²³
            """)
    void aResultHasThreeSignificantFiguresAndItsWholePart(double number, String expected) {
        assertThat(Figures.rounded(number)).isEqualTo(expected.replace(' ', '\u00a0'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1234.567  | 2 | 1,234.57
            12        | 2 | 12.00
            0.0001234 | 3 | 0.000123
            """)
    void fixedDecimalsNeverHideASmallNumber(double number, int decimals, String expected) {
        assertThat(Figures.withDecimals(number, decimals)).isEqualTo(expected);
    }

    @Test
    void theWorkingShowsSixFiguresAndKeepsZerosOnlyWhereItRounded() {
        assertThat(Figures.precise(2.0 / 3)).isEqualTo("0.666667");
        assertThat(Figures.precise(2.5)).isEqualTo("2.5");
        assertThat(Figures.precise(2.5000001)).isEqualTo("2.50000");
    }

    @Test
    void anInputKeepsItsDigitsWithoutTheNoiseOfFloatingPoint() {
        assertThat(Figures.exact(1234.56789)).isEqualTo("1,234.56789");
        assertThat(Figures.exact(0.1 + 0.2)).isEqualTo("0.3");
    }

    @Property(seed = "3")
    void aPrintedResultIsWithinHalfAPercentAtAnySize(
            @ForAll @IntRange(min = 1, max = 999_999) int digits, @ForAll @IntRange(min = -99, max = 99) int power) {
        double number = Double.parseDouble(digits + "e" + power);
        String plain = Figures.rounded(number)
                .replace(",", "")
                .replace("\u00a0×\u00a010", "e")
                .replace('⁻', '-');
        for (int digit = 0; digit < 10; digit++) {
            plain = plain.replace("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), Character.forDigit(digit, 10));
        }

        assertThat(Double.parseDouble(plain)).isCloseTo(number, withinPercentage(0.5));
    }

    @Property(seed = "4")
    void everyDigitOfTheWholePartIsShown(@ForAll @LongRange(min = 100, max = 99_999_999_999_999L) long whole) {
        assertThat(Figures.rounded((double) whole + 0.25)).isEqualTo(String.format(Locale.US, "%,d", whole));
    }
}
