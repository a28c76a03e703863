package org.outfall.core.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.outfall.core.grid.CsvOutput;
import org.outfall.core.grid.Output;
import org.outfall.core.grid.XlsxOutput;

class TableReaderPropertiesTest {
    private static final String SEED = "20261221";

    @Property(seed = SEED, tries = 300)
    void aTableComesBackTheSameHoweverItIsSaved(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 2_000_000_000) Integer> hundredths,
            @ForAll @IntRange(max = 2) int separator,
            @ForAll @IntRange(max = 3) int locale,
            @ForAll boolean grouped,
            @ForAll boolean wide,
            @ForAll boolean titled) {
        String between = String.valueOf(",;\t".charAt(separator));
        Locale place = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
                .get(locale);
        String rows = hundredths.stream()
                .map(each -> "\"" + String.format(place, grouped ? "%,.2f" : "%.2f", BigDecimal.valueOf(each, 2)) + "\""
                        + between + "Mud")
                .collect(joining("\n"));
        String text = (titled ? "A survey\n\n" : "") + "Area" + between + "Waste code\n" + rows;
        assertThat(Sheets.column(
                        Sheets.load(text.getBytes(wide ? StandardCharsets.UTF_16 : UTF_8), Reading.UNAIDED), "area"))
                .isEqualTo(hundredths.stream()
                        .map(each ->
                                BigDecimal.valueOf(each, 2).stripTrailingZeros().toPlainString())
                        .toList());
    }

    @Property(seed = SEED, tries = 200)
    void aTextIsWrittenAsNoFormulaAndReadBackUnchanged(@ForAll("texts") String text, @ForAll boolean asWorkbook)
            throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Output output = asWorkbook ? new XlsxOutput(file) : new CsvOutput(file)) {
            if (output instanceof XlsxOutput book) {
                book.sheet("Samples", 0, XlsxOutput.Column.of(10));
            }
            output.row(Output.Style.PLAIN, List.of("code", "sample"));
            output.row(Output.Style.PLAIN, List.of("mud", text));
        }
        assertThat(Sheets.load(file.toByteArray(), Reading.UNAIDED)
                        .rows()
                        .get(0)
                        .cells())
                .containsEntry("sample", text);
        if (!asWorkbook) {
            assertThat(file.toString(UTF_8)).doesNotContainPattern("mud,\"?[=+@-]");
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withChars("=+-@'\",;<>&µ1a\n ")
                .ofMinLength(1)
                .ofMaxLength(8)
                .filter(text -> text.equals(text.strip()));
    }
}
