package org.outfall.core.defaults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.Unit;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** Holds a version that someone made against one that the method is known to work with. */
public final class DefaultsCheck {
    private DefaultsCheck() {}

    /**
     * What would make the method fail or misread a value.
     *
     * @param parameters finds the parameter that a constant is the default of
     */
    public static List<Problem> misfits(
            Defaults made, Defaults sound, Function<String, Optional<Parameter<?>>> parameters) {
        Map<List<String>, DefaultsItem> items = DefaultsItem.allOf(made);
        Map<List<String>, DefaultsItem> known = DefaultsItem.allOf(sound);
        List<Problem> problems = new ArrayList<>();
        known.values().stream()
                .filter(item -> !items.containsKey(item.id()))
                .forEach(item -> problems.add(
                        item.problem("This is missing. Values and rows can be changed or added, but not removed.")));
        for (DefaultsItem item : items.values()) {
            List<DefaultsItem> models = known.containsKey(item.id())
                    ? List.of(known.get(item.id()))
                    : known.values().stream()
                            .filter(other -> isInSameColumn(item, other))
                            .toList();
            Optional<Parameter<?>> parameter =
                    item.id().size() == 1 ? parameters.apply(item.id().get(0)) : Optional.empty();
            misfit(item, models)
                    .or(() -> parameter.flatMap(of -> refusal(item, of)))
                    .map(item::problem)
                    .ifPresent(problems::add);
        }
        return problems;
    }

    /** Each changed value that still cites the source of the value that it replaces. */
    public static List<Problem> staleCitations(Defaults made, Defaults original) {
        Map<List<String>, DefaultsItem> known = DefaultsItem.allOf(original);
        List<Problem> problems = new ArrayList<>();
        for (DefaultsItem item : DefaultsItem.allOf(made).values()) {
            DefaultsItem old = known.get(item.id());
            if (old != null && !item.hasValueOf(old) && item.citation().equals(old.citation())) {
                problems.add(item.problem("This was " + old.printed() + ", and still cites "
                        + Wording.quoted(old.citation()) + ". Give the source of the new value."));
            }
        }
        return problems;
    }

    private static boolean isInSameColumn(DefaultsItem item, DefaultsItem other) {
        int last = item.id().size() - 1;
        return last > 0
                && other.id().size() == item.id().size()
                && other.id().get(0).equals(item.id().get(0))
                && other.id().get(last).equals(item.id().get(last));
    }

    private static Optional<String> misfit(DefaultsItem item, List<DefaultsItem> models) {
        if (models.isEmpty()) {
            return Optional.of("The method has no such value. Check that these are its defaults.");
        }
        String unit = models.get(0).unit();
        Double number = item.value().number();
        if (!item.unit().equals(unit)) {
            return Optional.of(
                    "The unit is " + Wording.quoted(item.unit()) + ". Give the value in " + Wording.quoted(unit) + ".");
        }
        if (models.stream().noneMatch(model -> (model.value().number() == null) == (number == null))) {
            return Optional.of(Wording.quoted(item.value().text()) + " does not fit. Give "
                    + (number == null ? "a number." : "a text."));
        }
        if (number == null || models.stream().anyMatch(item::hasValueOf)) {
            return Optional.empty();
        }
        if (unit.equals(Unit.FRACTION.symbol()) && (number < 0 || number > 1)) {
            return Optional.of(item.printed() + " is out of range. Give a fraction from 0 to 1.");
        }
        boolean signed = unit.isEmpty()
                || unit.startsWith("°")
                || models.stream().anyMatch(model -> model.value().text().startsWith("-"));
        return number < 0 && !signed ? Optional.of(item.printed() + " is negative. Give 0 or more.") : Optional.empty();
    }

    private static Optional<String> refusal(DefaultsItem item, Parameter<?> parameter) {
        Double number = item.value().number();
        boolean refused = parameter instanceof NumberParameter numeric
                ? number != null && !numeric.range().contains(number)
                : parameter instanceof ChoiceParameter<?> choice
                        && choice.option(item.value().text()).isEmpty();
        return refused
                ? Optional.of(
                        Wording.quoted(item.printed()) + " does not fit. Give " + Wording.accepted(parameter) + ".")
                : Optional.empty();
    }
}
