package org.outfall.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.Unit;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.Wording;

/**
 * One text box or list.
 *
 * @param field the id that a fault names it by
 * @param options none for a text box
 */
public record Control(
        String field,
        String name,
        String label,
        String typed,
        List<Item> options,
        boolean numeric,
        String error,
        boolean focused) {
    public record Item(String value, String label, boolean selected) {}

    static Control of(
            Candidates saved,
            Parameter<?> parameter,
            String field,
            String label,
            String typed,
            String error,
            boolean focused) {
        List<Item> options = parameter instanceof ChoiceParameter<?> choice ? items(choice, typed) : List.of();
        if (parameter instanceof NumberParameter number && number.savedResult().isPresent()) {
            options = saved.items(number.savedResult().get(), typed);
        }
        return new Control(
                field, "in." + field, label, typed, options, parameter instanceof NumberParameter, error, focused);
    }

    static String labelOf(Parameter<?> parameter) {
        if (!(parameter instanceof NumberParameter number)) {
            return parameter.label();
        }
        Unit unit = number.labelledUnit();
        return Wording.withUnit(parameter.label(), unit.equals(Unit.FRACTION) ? Unit.of("0 to 1") : unit);
    }

    /** The chosen item keeps the spelling that it came with, even one that names no option. */
    private static List<Item> items(ChoiceParameter<?> choice, String typed) {
        Optional<String> chosen = InputReader.option(choice, typed).map(Option::id);
        List<Item> items = new ArrayList<>();
        items.add(new Item(
                "",
                choice.isRequired() ? "Choose…" : choice.defaultRule().isPresent() ? "Default" : "Not given",
                false));
        for (Option option : choice.options()) {
            boolean selected = chosen.equals(Optional.of(option.id()));
            items.add(new Item(selected ? typed : option.id(), option.label(), selected));
        }
        if (chosen.isEmpty() && !typed.isBlank()) {
            items.add(new Item(typed, typed, true));
        }
        return items;
    }

    /** Names the default in the list's first item. */
    Control withDefault(String option) {
        List<Item> named = new ArrayList<>(options);
        named.set(0, new Item("", option + " (default)", false));
        return new Control(field, name, label, typed, named, numeric, error, focused);
    }
}
