package org.outfall.ui.method;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.Method;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Notation;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;
import org.outfall.ui.defaults.DefaultsView;

/** All that a plug-in declares about a method. */
public final class MethodView {
    private final Case blank;

    public record Group(String title, List<Line> parameters) {}

    /** A parameter, or a column of the table above it. */
    public record Line(
            String id,
            String label,
            boolean column,
            boolean required,
            String help,
            RawString symbol,
            String accepts,
            String appliesWhen,
            String byDefault) {}

    public record Worked(String label, RawString equation, String unit, String citation) {}

    public record Example(String name, String title) {}

    MethodView(Case blank) {
        this.blank = blank;
    }

    public Method method() {
        return blank.method().method();
    }

    public String version() {
        return blank.method().version();
    }

    public List<Example> examples() {
        return examplesOf(blank.method());
    }

    public static List<Example> examplesOf(InstalledMethod method) {
        return method.examples().entrySet().stream()
                .map(example -> new Example(
                        example.getKey(), example.getValue().titleBlock().titleOr(example.getKey())))
                .toList();
    }

    public List<Group> groups() {
        return blank.method().groups().stream()
                .map(group -> new Group(
                        group.title(),
                        group.parameters().stream().flatMap(this::lines).toList()))
                .toList();
    }

    private Stream<Line> lines(Parameter<?> parameter) {
        Stream<Parameter<?>> columns =
                parameter instanceof TableParameter table ? table.columns().stream() : Stream.empty();
        return Stream.concat(Stream.of(line(parameter, false)), columns.map(column -> line(column, true)));
    }

    private Line line(Parameter<?> parameter, boolean column) {
        return new Line(
                parameter.id(),
                parameter.label(),
                column,
                parameter.isRequired(),
                parameter.help(),
                new RawString(
                        parameter instanceof NumberParameter number
                                ? Notation.HTML.symbol(number.quantity().symbol())
                                : ""),
                accepts(parameter),
                parameter.condition().map(Condition::description).orElse(""),
                blank.describeDefault(parameter));
    }

    public List<Worked> equations() {
        return method().equations().stream()
                .map(equation -> new Worked(
                        equation.quantity().label(),
                        new RawString(Notation.HTML.equation(
                                equation.quantity().symbol(), equation.formula().text())),
                        equation.quantity().unit().printed(),
                        equation.citation().text()))
                .toList();
    }

    public DefaultsView defaults() {
        return new DefaultsView(blank.defaults());
    }

    private static String accepts(Parameter<?> parameter) {
        if (parameter instanceof ChoiceParameter<?> choice) {
            return choice.options().stream().map(Option::label).collect(joining("; "));
        }
        return parameter instanceof TableParameter ? "a table" : Wording.accepted(parameter);
    }
}
