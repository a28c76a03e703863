package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetsIT {
    private static final Path FILES = Product.ROOT.resolve("acceptance/src/test/resources/spreadsheets");

    private final Server server = Server.shared();

    /** Ways of saving the same cells again. */
    enum Form {
        AS_IT_IS,
        UTF_16_WITH_TABS,
        UPPER_CASE_WITH_STRAY_SPACES,
        EMPTY_ROWS_AND_COLUMNS,
        GREEK_MU,
        SECOND_SHEET;

        byte[] of(String file, String separator, Charset charset) throws IOException {
            String text = Files.readString(FILES.resolve(file), charset).replace("\ufeff", "");
            return switch (this) {
                case AS_IT_IS -> Files.readAllBytes(FILES.resolve(file));
                case UTF_16_WITH_TABS -> ("\ufeff" + text.replace(separator, "\t")).getBytes(StandardCharsets.UTF_16LE);
                case UPPER_CASE_WITH_STRAY_SPACES ->
                    Pattern.compile("[a-z]")
                            .matcher(text)
                            .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT))
                            .replace(separator, " " + separator + "\u00a0")
                            .getBytes(UTF_8);
                case EMPTY_ROWS_AND_COLUMNS ->
                    text.lines()
                            .map(line -> separator + line.replaceFirst(separator, separator + separator) + separator)
                            .collect(joining("\r\n\r\n"))
                            .getBytes(UTF_8);
                case GREEK_MU ->
                    text.replace('\u00b5', '\u03bc').replace("ug/", "\u03bcg/").getBytes(UTF_8);
                case SECOND_SHEET -> Files.readAllBytes(savedByCalc(text, separator));
            };
        }

        private static Path savedByCalc(String text, String separator) throws IOException {
            String rows = text.lines()
                    .map(line -> Stream.of(line.split(separator, -1))
                            .map(Form::cell)
                            .collect(joining("", "<table:table-row>", "</table:table-row>")))
                    .collect(joining());
            String book = """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                      xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:body><office:spreadsheet>
                    <table:table table:name="Cover"><table:table-row>%s</table:table-row></table:table><table:table table:name="Data">%s</table:table>
                    </office:spreadsheet></office:body></office:document>""".formatted(cell("Read me first"), rows);
            return Calc.convert("xlsx", List.of(Product.file("book.fods", book.getBytes(UTF_8))))
                    .resolve("book.xlsx");
        }

        private static String cell(String text) {
            return text.matches("\\d+([.,]\\d+)?")
                    ? "<table:table-cell office:value-type=\"float\" office:value=\"" + text.replace(',', '.') + "\"/>"
                    : "<table:table-cell><text:p>" + text.replace("<", "&lt;") + "</text:p></table:table-cell>";
        }
    }

    private JsonPath load(String method, String table, byte[] file) {
        Response answer = server.bytes(file).post("/api/v1/methods/" + method + "/tables/" + table);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
        return answer.jsonPath();
    }

    private JsonPath calculate(String document, JsonPath loaded) throws IOException {
        return server.post(
                "/calculations",
                document.formatted(new ObjectMapper().writeValueAsString(loaded.getList("rows"))),
                200);
    }

    @ParameterizedTest
    @EnumSource
    void aSurveyGivesItsTotal(Form form) throws IOException {
        JsonPath loaded = load("carb-sumps", "sumps", form.of("survey.csv", ";", UTF_8));
        assertThat(loaded.getList("left_out.reason"))
                .containsExactly("it stands above the headings", "it is a row of totals");
        // (185.8 × 0.013 + 27.87 × 0.009) / 0.09290304
        assertThat(calculate("{\"method\": \"carb-sumps\", \"inputs\": {\"sumps\": %s}}", loaded)
                        .getDouble("results.rog_daily.value"))
                .isCloseTo(28.69906, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void aLaboratorysExportGivesItsVerdicts(Form form) throws IOException {
        JsonPath loaded =
                load("louisiana-mpc", "samples", form.of("laboratory.csv", ",", Charset.forName("windows-1252")));
        assertThat(loaded.getList("left_out.reason"))
                .contains("the method does not use its analyte", "it is a sample for quality control");
        assertThat(loaded.getString("rows[0].date")).isEqualTo("2026-02-01");
        JsonPath screened = calculate("{\"method\": \"louisiana-mpc\", \"inputs\": {\"samples\": %s}}", loaded);
        // 10.5 × 11.2, 0.002 and 10.5 mg/L, against 113 mg/kg
        assertThat(screened.getList("tables.samples.rows.values.verdict"))
                .containsExactly("exceeds", "passes", "no_result", "passes");
    }

    @ParameterizedTest
    @EnumSource
    void toxicityTestsGiveTheirPnec(Form form) throws IOException {
        JsonPath assessed = calculate(
                "{\"method\": \"charm\", \"inputs\": {\"application\": \"production\", \"dose\": 5, \"substances\": [{\"log_pow\": 1, \"biodegradation\": 0.7}], \"toxicity\": %s}}",
                load("charm", "toxicity", form.of("tests.csv", ",", UTF_8)));
        // The lowest of three groups, 4.5 mg/L, over 100
        assertThat(assessed.getDouble("results.'substance.1.pnec_pelagic'.value"))
                .isCloseTo(0.045, within(1e-7));
        assertThat(assessed.getString("findings.message"))
                .contains("row 3: The result is a bound", "row 4: A test with no result");
    }

    @Test
    void theCommandLineNamesAFaultByItsPlaceInTheFileAndTheOptionThatSettlesADoubt() throws IOException {
        Path file =
                Product.file("pits.csv", "Pits\nType;Surface area\nsecondary;1,000\ntertiary;12 bbl".getBytes(UTF_8));
        assertThat(Product.run("run", "carb-sumps", "--table", "sumps=" + file).err())
                .contains("pits.csv, row 3, Surface area", "--decimal");
        Product.Ended ended = Product.run("run", "carb-sumps", "--table", "sumps=" + file, "--decimal", "point");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("pits.csv, row 4, Surface area (sumps.2.area): \"12 bbl\" is a volume");
    }

    @ParameterizedTest(name = "JavaScript: {0}")
    @ValueSource(booleans = {true, false})
    void onThePageAFileIsPreviewedItsDoubtsAreAskedAndTheFormKeepsWhatWasTyped(boolean javaScript) throws IOException {
        try (Chromium user = new Chromium(server, javaScript)) {
            user.page.navigate("/methods/carb-sumps/new");
            user.field("Title").fill("Typed first");
            user.page.getByText("Load from a spreadsheet").first().click();
            user.field("File for Sumps")
                    .setInputFiles(Product.file("pits.csv", "Type;Wet\nsecondary;1,000\nTotal;1,000".getBytes(UTF_8)));
            if (!javaScript) {
                user.press("Preview Sumps");
            }
            user.shows("#faults", "column B (Wet)");
            user.field("Read B: Wet as").selectOption("area");
            if (!javaScript) {
                user.press("Read again");
            }
            user.shows("#faults", "decimal mark");
            user.field("Decimal mark").selectOption("point");
            if (!javaScript) {
                user.press("Read again");
            }
            user.shows(".bar", "Use 1 row");
            user.shows("#left-out", "it is a row of totals");
            if (javaScript) {
                user.isAccessible();
            }
            user.press("Use 1 row");
            user.shows("#summary", "13.0");
            user.press("Save");
            assertThat(Pdf.text(user.download("Download PDF")))
                    .contains("Typed first", "Loaded from pits.csv", "it is a row of totals");
        }
    }

    @Test
    void cellsThatArePastedIntoTheTableAreAddedToIt() {
        try (Chromium user = new Chromium(server, true)) {
            user.page.navigate("/assessments/" + server.save(Documents.sump("Pasted into", 1000)));
            user.field("Sumps, row 1, Name").evaluate("""
                    cell => { const data = new DataTransfer(); data.setData('text/plain', 'Area\\tType\\n500\\tSecondary');
                      cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true, cancelable: true})); }""");
            user.press("Add to the table");
            user.shows("#summary", "19.5");
            user.press("Save");
            user.shows("#saved", "revision 2");
        }
    }
}
