package org.outfall.core.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.outfall.api.Formula;
import org.outfall.api.NumberParameter;
import org.outfall.api.Unit;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.Entry;
import org.outfall.core.input.Given;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;

/**
 * A reader may refuse, and nothing else. As tests these repeat the kept inputs; the script {@code fuzz} has Jazzer
 * search for more.
 */
class ReadersFuzzTest {
    private static void load(byte[] file) {
        try {
            Loaded loaded = Loaded.of(Spreadsheet.of("file", file, ""), Sheets.SAMPLES, Reading.UNAIDED);
            assertThat(loaded.rows().size()).isLessThanOrEqualTo(loaded.reader().rowCount());
            assertThat(Stream.concat(loaded.faults().stream(), loaded.flaws().stream()))
                    .allMatch(problem -> problem.message().endsWith("."));
        } catch (InputRefusedException e) {
            assertThat(e.problems()).isNotEmpty();
        }
    }

    @FuzzTest(maxDuration = "45s")
    void table(byte[] file) {
        load(file);
    }

    /** The bytes are a sheet's XML, which random changes to a zip would never reach. */
    @FuzzTest(maxDuration = "45s")
    void sheet(byte[] xml) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipInputStream blank =
                        new ZipInputStream(new ByteArrayInputStream(BlankSheets.xlsx(List.of(Sheets.SAMPLES))));
                ZipOutputStream zip = new ZipOutputStream(file)) {
            for (ZipEntry entry = blank.getNextEntry(); entry != null; entry = blank.getNextEntry()) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(entry.getName().endsWith("sheet1.xml") ? xml : blank.readAllBytes());
            }
        }
        load(file.toByteArray());
    }

    @FuzzTest(maxDuration = "45s")
    void numberAndUnit(byte[] typed) {
        for (String unit : List.of("kg/site-day", "fraction", "K", "")) {
            NumberParameter parameter =
                    NumberParameter.of("x", "X", "x", Unit.of(unit)).withQualifiers();
            List<Problem> problems = new ArrayList<>();
            Given read = new InputReader(problems)
                    .read(
                            InputDocument.blank("").withInput("x", new Entry.Typed(new String(typed, UTF_8))),
                            List.of(parameter))
                    .get("x");
            if (read instanceof Given.Amount amount && amount.number() != null) {
                assertThat(parameter.range().contains(amount.number())).isTrue();
            }
        }
    }

    @FuzzTest(maxDuration = "45s")
    void formula(byte[] text) {
        try {
            Formula formula = Formula.parse(new String(text, UTF_8));
            double[][] ones =
                    formula.symbols().stream().map(symbol -> new double[] {1}).toArray(double[][]::new);
            assertThat(Double.isInfinite(formula.expression().evaluate(ones))).isFalse();
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("Expected ");
        }
    }
}
