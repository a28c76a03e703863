package org.outfall.api;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A declared input. The host draws the form, checks the input and writes the JSON Schema from it. Parameters are
 * immutable: each method that refines one returns a copy.
 *
 * @param <P> the kind of parameter, so that refinements can be chained
 */
public abstract sealed class Parameter<P extends Parameter<P>> implements Named
        permits NumberParameter, ChoiceParameter, TextParameter, TableParameter {
    /**
     * How a blank input gets its value.
     *
     * @param description where the default comes from, shown while the inputs that it depends on are missing
     */
    public record Default(String description, Function<Worksheet, ? extends Traced> rule) {
        static final String CONSTANT = "From the defaults";

        /** Tells whether it is a constant of the defaults, which no other input changes. */
        public boolean isConstant() {
            return description.equals(CONSTANT);
        }
    }

    record Traits(
            String id,
            String label,
            String help,
            boolean required,
            @Nullable Default byDefault,
            @Nullable Condition condition,
            @Nullable Condition refusedOtherwise,
            List<String> aliases) {
        Traits(String id, String label) {
            this(id, label, "", false, null, null, null, List.of());
            if (!id.matches("[a-z][a-z0-9_]*")) {
                throw new IllegalArgumentException(
                        "The id \"" + id + "\" must be lower-case letters, digits and underscores");
            }
        }
    }

    final Traits traits;

    Parameter(Traits traits) {
        this.traits = traits;
    }

    abstract P with(Traits changed);

    /** Adds a sentence or two that the form shows under the label. */
    public P help(String help) {
        return with(new Traits(
                id(),
                label(),
                help,
                isRequired(),
                traits.byDefault,
                traits.condition,
                traits.refusedOtherwise,
                aliases()));
    }

    /** The help text, or an empty one. */
    public String help() {
        return traits.help;
    }

    /** Adds other headings by which a spreadsheet may name it, beside its id and label. Case and word order do not matter. */
    public P aliases(String... headings) {
        return with(new Traits(
                id(),
                label(),
                help(),
                isRequired(),
                traits.byDefault,
                traits.condition,
                traits.refusedOtherwise,
                List.of(headings)));
    }

    /** Its other headings. */
    public List<String> aliases() {
        return traits.aliases;
    }

    /** Makes a blank an error wherever the parameter applies. */
    public P required() {
        return with(
                new Traits(id(), label(), help(), true, null, traits.condition, traits.refusedOtherwise, aliases()));
    }

    /** Limits the parameter, further if it has a condition. Elsewhere, a value is set aside with a warning. */
    public P onlyWhen(Condition condition) {
        Condition both = condition().map(condition::and).orElse(condition);
        return with(new Traits(
                id(), label(), help(), isRequired(), traits.byDefault, both, traits.refusedOtherwise, aliases()));
    }

    /** As {@link #onlyWhen}, but a value given in another case is refused. */
    public P refusedUnless(Condition condition) {
        Condition both = condition().map(condition::and).orElse(condition);
        return with(new Traits(id(), label(), help(), isRequired(), traits.byDefault, both, condition, aliases()));
    }

    P withDefault(Default byDefault) {
        return with(new Traits(
                id(), label(), help(), false, byDefault, traits.condition, traits.refusedOtherwise, aliases()));
    }

    static DefaultsRow rowFor(Worksheet sheet, String table, ChoiceParameter<?>[] keys) {
        return sheet.lookUp(table, Arrays.stream(keys).map(sheet::choice).toArray(Text[]::new));
    }

    static String describeLookUp(ChoiceParameter<?>[] keys) {
        return Arrays.stream(keys)
                .map(key -> key.label().toLowerCase(Locale.ROOT))
                .collect(joining(" and ", "By ", ""));
    }

    @Override
    public String id() {
        return traits.id;
    }

    @Override
    public String label() {
        return traits.label;
    }

    /** Tells whether a blank is an error. */
    public boolean isRequired() {
        return traits.required;
    }

    /** What a blank stands for, if anything. */
    public Optional<Default> defaultRule() {
        return Optional.ofNullable(traits.byDefault);
    }

    /** When the parameter applies; empty if it always does. */
    public Optional<Condition> condition() {
        return Optional.ofNullable(traits.condition);
    }

    /** The condition without which a value is refused, and not merely set aside. */
    public Optional<Condition> refusal() {
        return Optional.ofNullable(traits.refusedOtherwise);
    }

    @Override
    public String toString() {
        return id();
    }
}
