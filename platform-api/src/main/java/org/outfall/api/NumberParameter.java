package org.outfall.api;

import java.util.function.Function;

/** A number, which users may type in any unit that fits. */
public final class NumberParameter extends Parameter<NumberParameter> {
    private final Quantity quantity;
    private final Range range;

    private NumberParameter(Traits traits, Quantity quantity, Range range) {
        super(traits);
        this.quantity = quantity;
        this.range = range;
    }

    /** Declares an optional number. It accepts 0 to 1 if it is a fraction, and otherwise 0 or more. */
    public static NumberParameter of(String id, String label, String symbol, Unit unit) {
        Range range = unit.equals(Unit.FRACTION) ? Range.between(0, 1) : Range.atLeast(0);
        return new NumberParameter(new Traits(id, label), new Quantity(id, label, symbol, unit), range);
    }

    /** Sets the values that are accepted, in the parameter's unit. */
    public NumberParameter in(Range accepted) {
        return new NumberParameter(traits, quantity, accepted);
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
        return new NumberParameter(changed, quantity, range);
    }
}
