package org.outfall.core.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.Quantity;
import org.outfall.api.Traced;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Working;
import org.outfall.core.input.Given;

/** Turns what a worksheet does into steps, named for the part and section where it does it. */
record Recorder(Scope scope, String prefix, String subject, String section, boolean explains) {
    /** The part of a working that says how, as against what. */
    record How(
            Origin origin,
            @Nullable String formula,
            List<List<String>> operands,
            @Nullable String reason,
            List<String> basis,
            @Nullable String citation) {
        static final How ENTERED = plainly(Origin.ENTERED);

        static final How COMPUTED = plainly(Origin.COMPUTED);

        static How plainly(Origin origin) {
            return new How(origin, null, List.of(), null, List.of(), null);
        }
    }

    How because(Origin origin, @Nullable String reason, List<? extends Traced> basis, String citation) {
        return new How(origin, null, List.of(), reason, references(basis), citation);
    }

    List<String> references(List<? extends Traced> steps) {
        if (!explains || steps.isEmpty()) {
            return List.of();
        }
        List<String> ofOneColumn = ColumnReferences.of(steps, scope);
        if (ofOneColumn != null) {
            return ofOneColumn;
        }
        String[] references = new String[steps.size()];
        for (int i = 0; i < references.length; i++) {
            references[i] = Node.of(steps.get(i)).referenceFrom(scope);
        }
        return List.of(references);
    }

    Recorder within(Scope other, String otherPrefix, String otherSubject, String otherSection) {
        return new Recorder(other, otherPrefix, otherSubject, otherSection, explains);
    }

    Node.OfNumber number(Quantity quantity, How how, @Nullable Double number) {
        return new Node.OfNumber(scope, record(quantity, how, number, null, null), quantity.symbol());
    }

    <T extends Option> Node.OfChoice<T> choice(Named name, How how, T option) {
        return new Node.OfChoice<>(scope, record(name, how, null, option.label(), option.id()), option);
    }

    Node.OfText text(Named name, How how, String text) {
        return new Node.OfText(scope, record(name, how, null, text, null));
    }

    void entered(Parameter<?> parameter, Given given) {
        if (given instanceof Given.Amount amount && parameter instanceof NumberParameter number) {
            Quantity quantity =
                    Quantity.of(number.id(), number.label(), number.quantity().symbol(), number.labelledUnit());
            How how = amount.source() == null ? How.ENTERED : because(Origin.ENTERED, null, List.of(), amount.source());
            Step step = record(quantity, how, amount.number(), amount.typed(), Step.optionOf(amount.qualifier()));
            if (scope.listener().isPresent()) {
                scope.listener().get().entered(new Node.OfNumber(scope, step, quantity.symbol()));
            }
        } else if (given instanceof Given.Chosen chosen) {
            choice(parameter, How.ENTERED, chosen.option());
        } else if (given instanceof Given.Words words) {
            text(parameter, How.ENTERED, words.text());
        }
    }

    private Step record(Named name, How how, @Nullable Double number, @Nullable String text, @Nullable String option) {
        Working working = new Working(
                prefix.isEmpty() ? name.id() : prefix + name.id(),
                name.label(),
                subject,
                section,
                name instanceof Quantity quantity ? quantity.symbol() : "",
                name instanceof Quantity quantity ? quantity.unit().symbol() : "",
                how.origin,
                how.formula,
                how.operands,
                how.reason,
                how.basis,
                how.citation);
        return scope.add(new Step(working, number, text, option));
    }
}
