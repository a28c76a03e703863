package org.outfall.core.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.core.input.InputRefusedException.Kind;

class InputJsonReaderTest {
    private static final String DOCUMENT = """
            {"method": "tanks",
             "title": "Fût 🛢", "source": "Ignored", "expected": {"a": [1]}, "reasons": {"a": "Measured"},
             "inputs": {"a": 1.50, "b": null, "c": true, "d": NaN, "rows": [{"size": "5 m³"}, null]}}
            """;

    private static InputDocument read(String json) {
        return InputJsonReader.read(json.getBytes(UTF_8));
    }

    private static InputRefusedException refusal(byte[] bytes) {
        return catchThrowableOfType(InputRefusedException.class, () -> InputJsonReader.read(bytes));
    }

    @Test
    void valuesKeepTheirSpellingAndNullIsABlank() {
        InputDocument document = read(DOCUMENT);

        assertThat(document.faults()).isEmpty();
        assertThat(document.titleBlock().title()).isEqualTo("Fût 🛢");
        assertThat(document.inputs().keySet().stream().map(document::typed)).startsWith("1.50", "", "true", "NaN");
        assertThat(document.rows("rows")).containsExactly(Map.of("size", "5 m³"), Map.of());
    }

    @Test
    void aWrittenDocumentReadsBackUnchanged() {
        assertThat(InputJsonReader.read(InputJsonWriter.compact(read(DOCUMENT))))
                .isEqualTo(read(DOCUMENT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAByteOrderMark(Charset charset) {
        assertThat(InputJsonReader.read(DOCUMENT.getBytes(charset))).isEqualTo(read(DOCUMENT));
        assertThat(InputJsonReader.read(("\ufeff" + DOCUMENT).getBytes(charset)))
                .isEqualTo(read(DOCUMENT));
    }

    @Test
    void aLegacyCodePageIsRefusedAtItsFirstAccent() {
        assertThat(refusal(DOCUMENT.getBytes(ISO_8859_1)))
                .hasMessageContaining("line 2, column 13: the text is not UTF-8");
    }

    @Test
    void damagedUtf16IsRefusedAndNotMended() {
        byte[] bytes = "{\"title\": \"abc\"}".getBytes(UTF_16LE);
        bytes[23] = (byte) 0xdc;

        assertThat(refusal(bytes)).hasMessageContaining("line 1, column 12: the text is not UTF-16");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~                              | it is empty
            {"method": "tanks"              | it ends before
            {"inputs": {"rows": [           | it ends before
            {} {}                           | line 1, column 4: more follows
            {"title": "a", "title": "b"}    | Duplicate field 'title'
            {"inputs": {"a": 1, "a": 1}}    | Duplicate field 'a'
            {"title": "a" "method": "b"}    | expecting comma
            {"title": "a",}                 | a comma follows the last item
            {"inputs": {"rows": [{},]}}     | a comma follows the last item
            ```json {}```                   | Markdown code fence
            // Site 4                       | JSON has no comments
            {"title": “a”}                  | line 1, column 11: JSON takes only straight double quotes
            {'title': 'a'}                  | straight double quotes
            {\u00a0"title": "a"}            | no-break space
            {"title": "C:\\data"}           | backslash
            {"inputs": {"a": 35,274}}       | a number has a comma
            {"inputs": {"a": 500 kg}}       | needs quotes
            {"inputs": {"a": oil}}          | needs quotes
            {"inputs": {"a": +5}}           | plus signs.
            """)
    void malformedJsonIsRefusedWithItsCause(String json, String cause) {
        InputRefusedException refusal = refusal(json.getBytes(UTF_8));

        assertThat(refusal.kind()).isEqualTo(Kind.MALFORMED);
        assertThat(refusal).hasMessageContaining(cause).hasMessageNotContaining("Feature");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"input": {"a": [1]}}         | input: There is no key "input". The nearest is inputs.
            {"Titel": "a"}                | Titel: There is no key "Titel". The nearest is title.
            [1]                           | document: Give an object here
            {"inputs": [1]}               | inputs: Give an object here
            {"inputs": {"a": {"b": 1}}}   | a: Give a single value here
            {"inputs": {"rows": [{}, 5]}} | rows.2: Give an object here
            """)
    void anUnknownKeyOrAWrongShapeIsOneFaultAtItsPlace(String json, String fault) {
        assertThat(read(json).faults())
                .map(Problem::describe)
                .singleElement()
                .asString()
                .startsWith(fault);
    }

    @Test
    void fiftyLevelsAreReadAndFiftyOneAreTooMany() {
        String inner = "[".repeat(49) + "]".repeat(49);
        InputRefusedException refusal = refusal(("{\"source\": [" + inner + "]}").getBytes(UTF_8));

        assertThat(read("{\"source\": " + inner + "}").faults()).isEmpty();
        assertThat(refusal.kind()).isEqualTo(Kind.TOO_LARGE);
        assertThat(refusal).hasMessageContaining("50 levels");
    }

    @Test
    void aTableHoldsHalfAMillionRowsAndNoMore() {
        String start = "{\"inputs\": {\"rows\": [" + "{},".repeat(499_999);

        assertThat(read(start + "{}]}}").rows("rows")).hasSize(500_000);
        assertThat(refusal((start + "{},{}]}}").getBytes(UTF_8))).hasMessageContaining("limit of 500,000");
    }

    @Test
    void aStreamPastFiftyMegabytesIsRefused() {
        ByteArrayInputStream large = new ByteArrayInputStream(new byte[50 * 1024 * 1024 + 1]);

        assertThat(catchThrowableOfType(InputRefusedException.class, () -> Limits.read(large)))
                .hasMessageContaining("50 MB");
    }
}
