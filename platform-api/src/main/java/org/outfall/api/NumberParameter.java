package org.outfall.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A number, which users may type in any unit that fits. */
public final class NumberParameter extends Parameter<NumberParameter> {
    private final Quantity quantity;
    private final Range range;

    private final Forms forms;

    /** The ways of giving the number, beside a plain one in a unit that fits. */
    private record Forms(
            boolean qualified,
            @Nullable Unit otherUnit,
            List<String> spellings,
            @Nullable SavedResult saved) {}

    private NumberParameter(Traits traits, Quantity quantity, Range range, Forms forms) {
        super(traits);
        this.forms = forms;
        this.quantity = quantity;
        this.range = range;
    }

    /** Declares an optional number. It accepts 0 to 1 if it is a fraction, and otherwise 0 or more. */
    public static NumberParameter of(String id, String label, String symbol, Unit unit) {
        Range range = unit.equals(Unit.FRACTION) ? Range.between(0, 1) : Range.atLeast(0);
        return new NumberParameter(
                new Traits(id, label),
                new Quantity(id, label, symbol, unit),
                range,
                new Forms(false, null, List.of(), null));
    }

    /** Sets the values that are accepted, in the parameter's unit. */
    public NumberParameter in(Range accepted) {
        return new NumberParameter(traits, quantity, accepted, forms);
    }

    /** Also accepts what laboratories report: bounds, non-detects and estimates. See {@link Value#qualifier}. */
    public NumberParameter withQualifiers() {
        return with(new Forms(true, forms.otherUnit, forms.spellings, forms.saved));
    }

    /** Also accepts a unit of another kind. {@link Worksheet#typedUnit} tells which of the two was given. */
    public NumberParameter orIn(Unit other) {
        return with(new Forms(forms.qualified, other, forms.spellings, forms.saved));
    }

    /** Takes these as names of the parameter's own unit, whatever they mean elsewhere. */
    public NumberParameter unitSpelled(String... spellings) {
        return with(new Forms(forms.qualified, forms.otherUnit, List.of(spellings), forms.saved));
    }

    /**
     * The user chooses a saved assessment in place of typing. The host pins its revision and copies the result into the
     * document, which can therefore be recomputed anywhere.
     */
    public NumberParameter fromSaved(SavedResult saved) {
        return with(new Forms(forms.qualified, forms.otherUnit, forms.spellings, saved));
    }

    /** Tells whether qualifiers are accepted. */
    public boolean isQualified() {
        return forms.qualified;
    }

    /** The unit of another kind that is accepted, if one is. */
    public Optional<Unit> otherUnit() {
        return Optional.ofNullable(forms.otherUnit);
    }

    /** The unit for a label: the parameter's own, or both that are accepted. */
    public Unit labelledUnit() {
        return otherUnit()
                .map(other -> Unit.of(quantity.unit().symbol() + " or " + other.symbol()))
                .orElse(quantity.unit());
    }

    /** Further names of the parameter's unit. */
    public List<String> unitSpellings() {
        return forms.spellings;
    }

    /** The saved result that the number comes from, if it does. */
    public Optional<SavedResult> savedResult() {
        return Optional.ofNullable(forms.saved);
    }

    private NumberParameter with(Forms changed) {
        return new NumberParameter(traits, quantity, range, changed);
    }

    /** A blank stands for the constant of the defaults that has this parameter's id. */
    public NumberParameter byDefault() {
        return byDefault(Default.CONSTANT, sheet -> sheet.constant(quantity));
    }

    /** A blank stands for a cell of a defaults table, in the row that other choices select. */
    public NumberParameter byDefault(String table, String column, ChoiceParameter<?>... keys) {
        return byDefault(
                describeLookUp(keys), sheet -> rowFor(sheet, table, keys).value(column, quantity));
    }

    /** A blank stands for what the rule works out. The rule gives its outcome to this parameter's {@link #quantity}. */
    public NumberParameter byDefault(String description, Function<Worksheet, Value> rule) {
        return withDefault(new Default(description, rule));
    }

    /** The id, label, symbol and unit. */
    public Quantity quantity() {
        return quantity;
    }

    /** The values that are accepted. */
    public Range range() {
        return range;
    }

    @Override
    NumberParameter with(Traits changed) {
        return new NumberParameter(changed, quantity, range, forms);
    }
}
