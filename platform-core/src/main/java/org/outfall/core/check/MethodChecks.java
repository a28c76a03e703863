package org.outfall.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outfall.api.Method;
import org.outfall.api.Reference;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.run.Case;

/** Lists the checks of one method. */
public final class MethodChecks {
    private final InstalledMethod method;

    private MethodChecks(InstalledMethod method) {
        this.method = method;
    }

    public static List<Check> of(InstalledMethod method) {
        MethodChecks checks = new MethodChecks(method);
        List<Check> all = new ArrayList<>();
        all.add(new Check(
                "It has an example", () -> method.examples().isEmpty() ? List.of("It lists none.") : List.of()));
        all.add(new Check("Every equation and default cites a listed source", checks::unlistedSources));
        method.examples().forEach((name, example) -> {
            all.add(new Check(
                    "The example " + name + " gives its expected values",
                    () -> ExpectedValues.differences(method, method.exampleFile(name))));
            all.add(new Check(
                    "The example " + name + " uses only listed equations",
                    () -> undeclaredEquations(method, new Case(method, example).calculate())));
            all.add(new Check("The example " + name + " makes a report", () -> checks.report(example)));
        });
        return all;
    }

    private List<String> unlistedSources() {
        Method declared = method.method();
        List<String> sources = Stream.concat(
                        declared.references().stream().map(Reference::label),
                        declared.remarks().stream()
                                .map(remark -> remark.citation().text()))
                .toList();
        Stream<String> ofDefaults = method.defaultsVersions().stream().flatMap(Defaults::citations);
        return Stream.concat(
                        declared.equations().stream()
                                .map(equation -> equation.citation().text()),
                        ofDefaults)
                .distinct()
                .filter(citation -> sources.stream().noneMatch(citation::startsWith))
                .map(citation -> "\"" + citation + "\" starts with none of the method's references or remarks.")
                .toList();
    }

    /** The formulas of a calculation that the method's page would not show. */
    public static List<String> undeclaredEquations(InstalledMethod method, Calculation calculation) {
        Set<String> declared = method.method().equations().stream()
                .map(equation -> equation.formula().text())
                .collect(Collectors.toSet());
        return Stream.concat(
                        calculation.steps().stream().map(Step::working),
                        calculation.tables().stream().flatMap(table -> table.working().stream()))
                .filter(working -> working.formula() != null && !declared.contains(working.formula()))
                .map(working -> working.id() + " uses " + working.formula() + ", which equations() does not list.")
                .toList();
    }

    private List<String> report(InputDocument example) {
        Case prepared = new Case(method, example);
        Calculation calculation = prepared.calculate();
        Report.of(prepared, calculation).html(Paper.LETTER);
        return calculation.conclusion().isEmpty() ? List.of("It draws no conclusion.") : List.of();
    }
}
