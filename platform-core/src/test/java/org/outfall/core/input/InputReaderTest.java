package org.outfall.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.TextParameter;
import org.outfall.core.Tanks;

class InputReaderTest {
    private final List<Problem> problems = new ArrayList<>();

    private Map<String, Given> read(String id, String typed) {
        return new InputReader(problems)
                .read(
                        InputDocument.blank("tanks").withInput(id, new Entry.Typed(typed)),
                        List.of(
                                Tanks.VOLUME,
                                ChoiceParameter.of("liquid", "Liquid", Tanks.Liquid.class),
                                TextParameter.of("county", "County")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"oil", "OIL", "\u00a0oil\u200b", "ｏｉｌ", "huile_légère", "Huile le\u0301ge\u0300re"})
    void aChoiceIsFoundByIdOrLabelHoweverItsLettersAreStored(String typed) {
        assertThat(read("liquid", typed)).containsEntry("liquid", new Given.Chosen(Tanks.Liquid.OIL));
    }

    @Test
    void aTextWithSeparateAccentsEqualsOneWithout() {
        assertThat(read("county", "Can\u0303ada")).containsEntry("county", new Given.Words("Cañada"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volmue | 1    | There is no input "volmue". The nearest is volume.
            liquid | oils | "oils" is not a choice here. Give one of water, oil.
            volume | NaN  | Tank volume (volume): "NaN" is not a number.
            """)
    void aFaultSaysWhatToGiveInstead(String id, String typed, String message) {
        assertThat(read(id, typed)).isEmpty();
        assertThat(problems).map(Problem::describe).singleElement().asString().contains(message);
    }
}
