package org.outfall.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Unit;

class NumberReaderTest {
    private static NumberParameter in(String unit) {
        return NumberParameter.of("x", "X", "x", Unit.of(unit));
    }

    private static double read(String typed, String unit) throws UnreadableException {
        return NumberReader.read(typed, in(unit).in(Range.ANY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234,567.5  | 1234567.5
            1 234 567    | 1234567
            1\u202f234   | 1234
            1.234        | 1.234
            .5           | 0.5
            +5.          | 5
            −5           | -5
            2.5E-3       | 0.0025
            2.5 x 10^3   | 2500
            2.5 × 10⁻³   | 0.0025
            １２．５     | 12.5
            5kg          | 5
            """)
    void aNumberIsReadAsPeopleWriteIt(String typed, double expected) throws UnreadableException {
        assertThat(read(typed, "kg")).isEqualTo(expected);
    }

    /** The factors are those of NIST Special Publication 811, Appendix B, to its seven figures. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 lb               | kg            | 0.4535924
            1 oz               | g             | 28.34952
            1 short ton        | kg            | 907.1847
            2 metric tons/yr   | kg/yr         | 2000
            2 Mg/yr            | kg/yr         | 2000
            1 kg/Mg            | lb/short ton  | 2
            365 tpy            | short tons/day | 1
            1 lbs per day      | kg/yr         | 165.5612
            1 sq. ft           | m²            | 0.09290304
            1 m^2              | ft²           | 10.76391
            1 acre             | ft²           | 43560
            1 gal              | L             | 3.785412
            1 bbl              | gal           | 42
            1 cubic feet       | L             | 28.31685
            1 bpd              | bbl/site-yr   | 365
            1 kg/well/yr       | g/site-yr     | 1000
            1 kg m⁻² d⁻¹       | lb/ft²-day    | 0.2048161
            1 lb/gal           | kg/L          | 0.1198264
            1 g/cm³            | kg/L          | 1
            500 µg/L           | mg/L          | 0.5
            5 MG/L             | mg/L          | 5
            1 mm Hg            | Pa            | 133.3224
            1 psi              | kPa           | 6.894757
            1 MPa              | mPa           | 1e9
            212 °F             | °C            | 100
            25 ℃               | K             | 298.15
            25%                | fraction      | 0.25
            120 mg/kg          | ppm           | 120
            1 wt%              | ppm           | 10000
            350 days           | days/yr       | 350
            30°                | °API          | 30
            1 site             | sites         | 1
            """)
    void aUnitThatFitsIsConverted(String typed, String unit, double expected) throws UnreadableException {
        assertThat(read(typed, unit)).isCloseTo(expected, withinPercentage(5e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NaN          | kg       | is not a number
            Infinity     | kg       | is not a number
            n/a          | kg       | is not a number
            <5           | kg       | is not a number
            1½           | kg       | is not a number
            1e999        | kg       | is too large
            1e-999       | kg       | is too small
            1,5          | kg       | has a comma that does not mark thousands
            0,500        | kg       | has a comma that does not mark thousands
            1,2345       | kg       | has a comma that does not mark thousands
            1234,567     | kg       | has a comma that does not mark thousands
            1.234,5      | kg       | has a comma that does not mark thousands
            1.234.567    | kg       | is not one number
            5-10         | kg       | is not one number
            1/2          | kg       | is not one number
            10³          | kg       | is not one number
            12 34        | kg       | is not one number
            -1           | kg       | is negative
            25           | fraction | is out of range. Give a fraction from 0 to 1, or a percentage such as 25%.
            101%         | fraction | is out of range
            12 bbl       | ft²      | is a volume. Give an area in ft²
            5 kg         | kg/yr    | is a mass. Give a mass per time
            5 mg/L       | ppm      | is a mass per volume
            50%          | days/yr  | is a share by mass
            5 furlongs   | m        | has a unit that is not known
            0x10         | kg       | has a unit that is not known
            5 kg         | ''       | has a unit that does not fit
            5 tons       | kg       | could be short tons
            5 Mg/L       | mg/L     | could be in milligrams or megagrams
            5 Mg/kg      | ppm      | could be in milligrams or megagrams
            16 MG/yr     | kg/yr    | could be in milligrams or megagrams
            5 kg/site-yr | kg/yr    | is an amount for each site
            """)
    void whatIsWrongOrAmbiguousIsQuotedWithItsCause(String typed, String unit, String cause) {
        assertThatThrownBy(() -> NumberReader.read(typed, in(unit)))
                .isInstanceOf(UnreadableException.class)
                .hasMessageStartingWith("\"" + typed + "\" " + cause);
    }

    @Test
    void theRangeAppliesAfterConversionAndIgnoresItsNoise() throws UnreadableException {
        NumberParameter gallons = in("gal").in(Range.between(1, 42).whole());

        assertThat(NumberReader.read("1 bbl", gallons)).isEqualTo(42);
        assertThatThrownBy(() -> NumberReader.read("2 bbl", gallons)).hasMessageContaining("is out of range");
        assertThatThrownBy(() -> NumberReader.read("10 L", gallons)).hasMessageContaining("is not a whole number");
    }

    @Property(seed = "5")
    void aNumberThatJavaPrintsIsReadBackExactly(@ForAll double number) throws UnreadableException {
        assertThat(read(Double.toString(number), "kg")).isEqualTo(number);
    }

    @Property(seed = "6")
    void groupedThousandsChangeNothing(@ForAll int whole, @ForAll boolean bySpaces) throws UnreadableException {
        String grouped = String.format(Locale.US, "%,d", whole);

        assertThat(read(bySpaces ? grouped.replace(',', ' ') : grouped, "kg")).isEqualTo(whole);
    }

    @Property(seed = "7")
    void aDecimalCommaIsNeverGuessedAt(
            @ForAll @IntRange(max = 99_999) int whole, @ForAll @IntRange(max = 99) int decimals) {
        assertThatThrownBy(() -> read(whole + "," + decimals, "kg")).hasMessageContaining("has a comma");
    }

    @Property(seed = "8")
    void poundsADayAreKilogramsAYearByTheLegalFactor(@ForAll @IntRange(min = 1) int pounds) throws UnreadableException {
        assertThat(read(pounds + " lb/day", "kg/yr")).isCloseTo(pounds * 0.45359237 * 365, withinPercentage(1e-11));
    }

    @Property(seed = "9", tries = 3000)
    void anyJumbleOfUnitsGivesANumberInRangeOrARefusal(@ForAll("jumbles") String jumble) {
        for (String unit : List.of("kg/yr", "fraction", "°C", "")) {
            try {
                assertThat(NumberReader.read("5" + jumble, in(unit))).isFinite().isNotNegative();
            } catch (UnreadableException e) {
                assertThat(e).hasMessageStartingWith("\"5");
            }
        }
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "kg", "lb", "yr", "m", "°F", "K", "%", "site", "per", "sq", "/", " ", "-", "^", "²", "⁻¹", "3",
                        "e", ",", ".", "(")
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces));
    }
}
