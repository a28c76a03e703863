package org.outfall.ui.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.run.Case;

/** One parameter on the form: its control, and the state that changes as the user types. */
public final class FieldView {
    private final FormView form;
    private final Case prepared;
    private final Parameter<?> parameter;
    private final boolean folded;
    private final boolean applies;

    FieldView(FormView form, Parameter<?> parameter, boolean folded) {
        this.form = form;
        this.prepared = form.attempt().prepared();
        this.parameter = parameter;
        this.folded = folded;
        this.applies = prepared.applies(parameter);
    }

    public String id() {
        return parameter.id();
    }

    public String label() {
        return parameter.label();
    }

    public String help() {
        return parameter.help();
    }

    public boolean isRequired() {
        return parameter.isRequired();
    }

    public boolean isFolded() {
        return folded;
    }

    public boolean isFilled() {
        return prepared.document().inputs().containsKey(id());
    }

    /** A field that does not apply stays in view while it holds something, so that nothing typed is out of reach. */
    public boolean isHidden() {
        return !applies && !isFilled();
    }

    public Control control() {
        Control control = Control.of(
                form.candidates(),
                parameter,
                id(),
                Control.labelOf(parameter),
                prepared.document().typed(id()),
                error(),
                false);
        // A default that depends on other inputs would go stale in the list, which is not redrawn.
        return parameter instanceof ChoiceParameter<?>
                        && parameter
                                .defaultRule()
                                .filter(Parameter.Default::isConstant)
                                .isPresent()
                ? prepared.defaultOf(parameter)
                        .map(step -> control.withDefault(step.figure()))
                        .orElse(control)
                : control;
    }

    public @Nullable TableView table() {
        return parameter instanceof TableParameter table
                ? new TableView(form, table, requireNonNull(form.pages().get(id())))
                : null;
    }

    public String reason() {
        return prepared.document().reasons().getOrDefault(id(), "");
    }

    public String error() {
        return (form.errorAt(id()) + " " + form.errorAt("reasons." + id())).strip();
    }

    /** When the field would apply, if it is filled and does not; else empty. */
    public String appliesWhen() {
        return applies || !isFilled()
                ? ""
                : parameter.condition().map(Condition::description).orElse("");
    }

    /** How a number with a unit was read, or one such as 16.000 that could be misread; or empty. */
    public String converted() {
        if (!(parameter instanceof NumberParameter number)
                || prepared.document().typed(id()).matches("(?![1-9]\\d{0,2}\\.\\d{3}$)[\\d\\s.,+-]*")) {
            return "";
        }
        return prepared.amount(number)
                .map(amount -> (Figures.precise(amount) + " "
                                + number.quantity().unit().printed())
                        .strip())
                .orElse("");
    }

    /** What a blank stands for. Its value is empty while the inputs that it depends on are missing. */
    public record Default(String value, String source) {}

    public @Nullable Default byDefault() {
        if (isHidden()) {
            return null;
        }
        return prepared.defaultOf(parameter)
                .map(step -> new Default(
                        step.withUnit(step.figure()),
                        requireNonNullElse(step.working().citation(), "")))
                .or(() -> parameter.defaultRule().map(rule -> new Default("", rule.description())))
                .orElse(null);
    }
}
