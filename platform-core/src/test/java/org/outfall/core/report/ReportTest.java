package org.outfall.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.core.Tanks;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.run.Case;

class ReportTest {
    private static Report report(Case unsaved) {
        return Report.of(unsaved, unsaved.calculate());
    }

    private static Document page(Report report) {
        return Jsoup.parse(report.html(Paper.A4));
    }

    private static Report ofDrums(int count) {
        String rows = IntStream.rangeClosed(1, count)
                .mapToObj(n -> "{'name': 'D" + n + "', 'size': 250}")
                .collect(joining(","));
        return report(Tanks.with("'volume': 0, 'drums': [" + rows + "]"));
    }

    @Test
    void theWorkingShowsTheEquationItsValuesAndItsSource() {
        Document page = page(report(Tanks.with("'volume': 1500, 'liquid': 'oil'")));

        assertThat(page.getElementById("step-mass").parent().text())
                .isEqualTo("Mass M = V × rho = 1,500 × 0.8 = 1,200 kg Handbook, Eq. 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<mark>x</mark>", "\"><mark id=\"x\">", "</title><mark>", "R&amp;D {title} {#if}"})
    void usersTextStaysTextWhereverItIsShown(String text) {
        Document page = page(report(Tanks.document("""
                'title': 'TEXT', 'reference': 'TEXT', 'preparer': 'TEXT', 'agency': 'TEXT',
                'inputs': {'volume': 1, 'days': 5, 'drums': [{'name': 'TEXT', 'size': 1}]},
                'reasons': {'days': 'TEXT', 'drums': 'TEXT'}""".replace("TEXT", text.replace("\"", "\\\"")))));

        assertThat(page.select("mark")).isEmpty();
        assertThat(page.title()).isEqualTo(text);
        assertThat(page.select("meta[name=author]").attr("content")).isEqualTo(text);
        assertThat(page.select("h1, .agency, td.words, #drums li").eachText())
                .hasSize(4)
                .containsOnly(text);
        assertThat(page.select("tr.replaced").text()).endsWith("Reason: " + text);
    }

    @Test
    void aTableOf2000RowsIsShownWhole() {
        Report report = ofDrums(2000);

        assertThat(page(report).select("#drums li")).hasSize(2000);
        assertThat(Attachment.of(report))
                .extracting(Attachment::name)
                .containsExactly("inputs.json", "defaults.json", "results.json");
    }

    @Test
    void aLongerTableIsSummarisedAndItsTotalCoversEveryRow() {
        Document page = page(ofDrums(2001));

        assertThat(page.select("#drums li")).hasSize(50);
        assertThat(page.select("table.dense tbody tr")).hasSize(50);
        assertThat(page.text()).contains("the first 50 of 2,001 rows");
        assertThat(page.select("#daily").text()).isEqualTo("2,001 kg/day");
    }

    @Test
    void thePdfCarriesItsInputsItsDefaultsAndTheWholeOfASummarisedTable() throws IOException {
        Report report = ofDrums(2001);

        try (PDDocument pdf = Loader.loadPDF(report.pdf(Paper.LETTER))) {
            Map<String, PDComplexFileSpecification> files =
                    pdf.getDocumentCatalog().getNames().getEmbeddedFiles().getNames();

            assertThat(files).containsOnlyKeys("inputs.json", "defaults.json", "results.json", "drums.csv");
            assertThat(InputJsonReader.read(
                            files.get("inputs.json").getEmbeddedFile().toByteArray()))
                    .isEqualTo(report.document());
            assertThat(new String(files.get("drums.csv").getEmbeddedFile().toByteArray(), UTF_8).lines())
                    .hasSize(2002)
                    .startsWith("\ufeffRow,Name,Size (L),Mass (kg)")
                    .endsWith("2001,D2001,250,250");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", "\\t=1+1", "\\u00a0=1+1"})
    void aCsvCellIsNeverAFormula(String name) {
        String csv = TableCsv.of(Tanks.with("'volume': 1, 'drums': [{'name': '" + name + "', 'size': 2}]")
                .calculate()
                .tables()
                .get(0));

        assertThat(csv.lines().skip(1)).singleElement().asString().matches("1,'[=+@-][^,]+,2,2");
    }

    @Test
    void aCommaOrALineBreakCannotStartAnotherCsvCell() {
        String csv = TableCsv.of(Tanks.with("'volume': 1, 'drums': [{'name': 'a,=1\\n=2', 'size': 2}]")
                .calculate()
                .tables()
                .get(0));

        assertThat(csv).endsWith("1,\"a,=1\n=2\",2,2\r\n");
    }
}
