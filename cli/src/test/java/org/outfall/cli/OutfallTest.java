package org.outfall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutfallTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void installThePluginAndWriteInputs() throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("square.jar")))) {
            for (String name : List.of("Square.class", "report.html", "defaults/first.json")) {
                jar.putNextEntry(new JarEntry("org/outfall/cli/" + name));
                try (InputStream in = Square.class.getResourceAsStream(name)) {
                    in.transferTo(jar);
                }
            }
            jar.putNextEntry(new JarEntry("META-INF/services/org.outfall.api.Method"));
            jar.write(Square.class.getName().getBytes(UTF_8));
        }
        for (int side : new int[] {3, -1, 13, 14}) {
            Files.writeString(folder.resolve(side + ".json"), """
                    {"method": "square", "title": "a\\nb\\u2028c\\u0085d\\u001b[31m", "inputs": {"side": %d}}""".formatted(side));
        }
        Files.writeString(folder.resolve("cut.json"), "{\"method\":");
    }

    /** A word with a full stop in it names a file in the temporary folder. */
    private int outfall(String words) {
        String[] arguments = Stream.concat(
                        Stream.of(words.split(" ", -1))
                                .map(word -> word.contains(".")
                                        ? folder.resolve(word).toString()
                                        : word),
                        Stream.of("--plugins", folder.toString()))
                .toArray(String[]::new);
        return Outfall.execute(arguments, new PrintWriter(out), new PrintWriter(err));
    }

    private List<JsonNode> lines() throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        for (String line : out.toString().split("\\R(?!\\z)", -1)) {
            lines.add(new ObjectMapper().readTree(line));
        }
        return lines;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run 3.json                      | It covers 9.00 m².
            run 3.json --set side=400cm     | It covers 16.0 m².
            run square --set side=5         | It covers 25.0 m².
            methods                         | square  Area of a square
            methods square                  | side  Side (required)
            """)
    void whatIsDoneExitsWith0AndPrintsNoError(String words, String printed) {
        assertThat(outfall(words)).isZero();
        assertThat(out.toString()).contains(printed).doesNotContain("\u001b");
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run -1.json                          | 2 | "-1" is negative
            run cut.json                         | 2 | not valid JSON
            run absent.json                      | 2 | no such file
            run square                           | 2 | This is required
            run sqare                            | 2 | There is no method "sqare"
            run 3.json --set sid=1               | 2 | There is no input "sid"
            run 3.json --defaults last           | 2 | There is no defaults version "last"
            run 3.json --format xml              | 2 | --format
            run 3.json --output r.doc            | 2 | ends in .pdf, .html or .xlsx
            run 3.json 3.json --output r.pdf     | 2 | one source
            methods circle                       | 2 | There is no method "circle"
            run 13.json                          | 1 | The plug-in of square
            run 3.json --output absent/r.html    | 1 | cannot be written
            """)
    void refusedInputExitsWith2AndAnyOtherFailureWith1(String words, int status, String message) {
        assertThat(outfall(words)).isEqualTo(status);
        assertThat(err.toString()).contains(message).doesNotContain("\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void jsonIsOneLineForEachFileInOrderAndARefusedFileHasErrorsAndNoResults() throws IOException {
        assertThat(outfall("run -1.json 3.json cut.json absent.json 3.json --format json"))
                .isEqualTo(2);

        assertThat(lines())
                .map(line -> line.at("/errors/0/field").asText())
                .containsExactly("side", "", "document", "file", "");
        assertThat(lines()).map(line -> line.at("/results/area/value").asText()).containsExactly("", "9", "", "", "9");
    }

    @Test
    void aFailureOfAnyKindKeepsItsLineAndOutranksARefusal() throws IOException {
        assertThat(outfall("run 13.json 14.json -1.json 3.json --format json")).isEqualTo(1);

        assertThat(lines()).map(line -> line.has("errors")).containsExactly(true, true, true, false);
    }

    @Test
    void aDamagedJarIsReportedApartFromTheJson() throws IOException {
        Files.writeString(folder.resolve("damaged.jar"), "Not a jar");

        assertThat(outfall("run 3.json --format json")).isZero();
        assertThat(lines()).hasSize(1);
        assertThat(err.toString()).startsWith("Skipped damaged.jar");
    }

    @Test
    void aRefusedRunLeavesAnEarlierReportAsItWas() {
        assertThat(outfall("run 3.json --output r.html")).isZero();
        assertThat(outfall("run -1.json --output r.html")).isEqualTo(2);

        assertThat(folder.resolve("r.html")).content(UTF_8).contains("It covers 9.00 m².");
    }
}
