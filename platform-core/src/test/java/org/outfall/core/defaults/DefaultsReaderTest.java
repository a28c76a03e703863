package org.outfall.core.defaults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsReaderTest {
    private static final String BASE = """
            {'title': 'Base', 'include': [],
             'constants': [{'id': 'days', 'label': 'Days', 'value': 250, 'unit': 'days/yr', 'citation': 'p. 1'},
                           {'id': 'kind', 'label': 'Kind', 'value': 'drum', 'unit': null, 'citation': 'p. 2'}],
             'tables': [{'id': 'sizes', 'title': 'Sizes', 'citation': 'Table 1', 'keys': ['kind'],
                         'columns': [{'id': 'size', 'label': 'Size', 'unit': 'L'}],
                         'rows': [{'kind': 'drum', 'size': 208}, {'kind': 'tote', 'size': 2082, 'citation': 'Note a'}]}]}
            """;

    private static Defaults read(String json) {
        return DefaultsReader.read(
                "v1",
                "v1.json",
                file -> (file.equals("v1.json") ? json : BASE)
                        .replace('\'', '"')
                        .getBytes(UTF_8));
    }

    @Test
    void aConstantHasItsValueUnitAndCitation() {
        assertThat(read(BASE).constants().values())
                .containsExactly(
                        new Defaults.Constant("days", "Days", new Datum(250.0, "250"), "days/yr", "p. 1", false),
                        new Defaults.Constant("kind", "Kind", new Datum(null, "drum"), "", "p. 2", false));
    }

    @Test
    void aRowIsFoundByItsKeysAndCitesItsTableUnlessItHasASourceOfItsOwn() {
        DefaultsTable sizes = read(BASE).table("sizes");

        assertThat(sizes.rows().get(List.of("tote")).cells().get("size").number())
                .isEqualTo(2082);
        assertThat(sizes.rows().values())
                .extracting(DefaultsTable.Row::citation)
                .containsExactly("Table 1", "Note a");
    }

    @Test
    void aFileOverridesWhatItIncludesAndItsJsonStandsAlone() {
        Defaults revised = read("""
                {'title': 'Revised', 'include': ['base.json', 'another-copy.json', 'base.json'],
                 'constants': [{'id': 'days', 'label': 'Days', 'value': 300, 'citation': 'p. 9'}]}""");

        assertThat(revised.constant("days").value().number()).isEqualTo(300);
        assertThat(revised.citations()).containsExactly("p. 9", "p. 2", "Table 1", "Note a");
        assertThat(revised.json()).doesNotContain("include");
        assertThat(read(revised.json())).isEqualTo(revised);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , 'citation': 'p. 1'   | ``                     | "citation" is missing from days
            'p. 1'                 | ' '                    | "citation" is missing from days
            'p. 1'                 | null                   | "citation" is missing from days
            'citation': 'Table 1', | ``                     | "citation" is missing from sizes
            250                    | null                   | days has a value that is neither
            250                    | 1e999                  | days has a number that is too large
            250                    | 250, 'value': 300      | Duplicate field 'value'
            'id': 'kind'           | 'id': 'days'           | days is given twice
            'kind': 'tote'         | 'kind': 'drum'         | sizes has two rows for [drum]
            'kind': 'tote'         | 'kind': null           | "kind" is missing
            'include': []          | 'include': ['v1.json'] | a file includes itself
            'include': [],         | 'include': []} {       | Trailing token
            """)
    void anUnsoundFileIsRefusedByName(String sound, String unsound, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(BASE.replace(sound, unsound)))
                .withMessageStartingWith("v1.json: ")
                .withMessageContaining(message);
    }
}
