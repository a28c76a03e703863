package org.outfall.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MergeTest {
    private static InputDocument document(String inputs) {
        return InputJsonReader.read(("{\"method\": \"m\", \"inputs\": {" + inputs + "}}")
                .replace('\'', '"')
                .getBytes(UTF_8));
    }

    private static Merge merge(String base, String ours, String theirs) {
        return Merge.of(document(base), document(ours), document(theirs));
    }

    @Test
    void keepsBothSetsOfChanges() {
        Merge merge = merge("'a': 1, 'b': 1, 'c': 1", "'a': 2, 'b': 1, 'c': 1", "'a': 1, 'b': 3");
        assertThat(merge.document()).isEqualTo(document("'a': 2, 'b': 3"));
        assertThat(merge.theirs()).containsExactly(new Merge.Change("b", "3", false), new Merge.Change("c", "", false));
    }

    @Test
    void aValueThatBothChangedStaysOursAndReportsTheirs() {
        Merge merge = merge("'a': 1", "'a': 2", "'a': 3");
        assertThat(merge.document().typed("a")).isEqualTo("2");
        assertThat(merge.theirs()).containsExactly(new Merge.Change("a", "3", true));
    }

    @Test
    void mergesATableCellByCellAndKeepsTheRowsThatEachAdded() {
        Merge merge = merge(
                "'t': [{'x': 1, 'y': 1}]", "'t': [{'x': 2, 'y': 1}, {'x': 8}]", "'t': [{'x': 1, 'y': 3}, {'x': 9}]");
        assertThat(merge.document()).isEqualTo(document("'t': [{'x': 2, 'y': 3}, {'x': 9}, {'x': 8}]"));
    }

    @Test
    void neverLaysAnEditOverARowThatHasMoved() {
        String ours = "'t': [{'x': 1, 'y': 5}, {'x': 2}]";
        Merge merge = merge("'t': [{'x': 1}, {'x': 2}]", ours, "'t': [{'x': 2}, {'x': 7}]");
        assertThat(merge.document()).isEqualTo(document(ours));
        assertThat(merge.theirs()).containsExactly(new Merge.Change("t", "a table of 2 rows", true));
    }
}
