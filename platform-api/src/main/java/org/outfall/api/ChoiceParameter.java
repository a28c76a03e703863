package org.outfall.api;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One option of a fixed list. */
public final class ChoiceParameter<T extends Option> extends Parameter<ChoiceParameter<T>> {
    private final List<T> options;
    private final Map<String, T> byId = new HashMap<>();

    private ChoiceParameter(Traits traits, List<T> options) {
        super(traits);
        this.options = List.copyOf(options);
        options.forEach(option -> byId.putIfAbsent(option.id(), option));
    }

    /** Declares an optional choice among the constants of an enum. */
    public static <E extends Enum<E> & Option> ChoiceParameter<E> of(String id, String label, Class<E> options) {
        return of(id, label, List.of(options.getEnumConstants()));
    }

    /** Declares an optional choice among the options of a list. */
    public static <O extends Option> ChoiceParameter<O> of(String id, String label, List<O> options) {
        return new ChoiceParameter<>(new Traits(id, label), options);
    }

    /** A blank stands for the constant of the defaults that has this parameter's id. */
    public ChoiceParameter<T> byDefault() {
        return byDefault(Default.CONSTANT, sheet -> sheet.constant(this));
    }

    /** A blank stands for what the rule decides. The rule records its answer under this parameter's name. */
    public ChoiceParameter<T> byDefault(String description, Function<Worksheet, Choice<T>> rule) {
        return withDefault(new Default(description, rule));
    }

    /** The condition that this option is chosen, for a parameter that the choice reveals. */
    public Condition is(T option) {
        return isAnyOf(List.of(option));
    }

    /** The condition that one of these options is chosen. */
    public Condition isAnyOf(List<T> chosen) {
        String answers =
                chosen.stream().map(option -> "“" + option.label() + "”").collect(joining(" or "));
        return new Condition(
                "“" + label() + "” is " + answers,
                sheet -> (defaultRule().isPresent() || sheet.isEntered(this))
                        && chosen.contains(sheet.choice(this).option()));
    }

    /** The options, in the order of the form. */
    public List<T> options() {
        return options;
    }

    /** The option with exactly this id. */
    public Optional<T> option(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    @Override
    ChoiceParameter<T> with(Traits changed) {
        return new ChoiceParameter<>(changed, options);
    }
}
