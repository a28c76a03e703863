package org.outfall.core.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outfall.api.Method;
import org.outfall.api.Reference;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.report.Results;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.core.run.MethodFailedException;

/** Lists the checks of one method. */
public final class MethodChecks {
    private static final int RANDOM_CASES = 300;
    private static final int MOST_FAULTS = 8;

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
            all.add(new Check(
                    "The example " + name + " does all its arithmetic in equations",
                    () -> Replays.faultsIn(new Case(method, example))));
        });
        if (!method.examples().isEmpty()) {
            all.add(new Check("Its units are consistent", checks::units));
            all.add(new Check(
                    RANDOM_CASES + " random valid cases give no exception, and no step without a finite answer",
                    checks::randomCases));
        }
        return all;
    }

    /** Random cases reach equations that the examples do not. */
    private List<String> units() {
        UnitCheck check = new UnitCheck(method.method().equations());
        RandomCases random = new RandomCases(method);
        Stream.concat(
                        method.examples().values().stream(),
                        Stream.generate(() -> random.next().document()).limit(RANDOM_CASES))
                .map(document -> Attempt.of(new Case(method, document)).calculation())
                .filter(Objects::nonNull)
                .forEach(check::add);
        return check.faults();
    }

    private List<String> randomCases() {
        RandomCases random = new RandomCases(method);
        Map<String, String> faults = new LinkedHashMap<>();
        int accepted = 0;
        for (int i = 0; i < RANDOM_CASES && faults.size() < MOST_FAULTS; i++) {
            RandomCases.Drawn drawn = random.next();
            Consumer<String> fault = message -> faults.putIfAbsent(message, drawn.changes() + ": " + message);
            try {
                Calculation calculation = new Case(method, drawn.document()).calculate();
                accepted++;
                calculation.findings().stream()
                        .map(Finding::message)
                        .filter(message -> message.endsWith(Finding.NOT_FINITE))
                        .forEach(fault);
                undeclaredEquations(method, calculation).forEach(fault);
                new Results(calculation, (step, figure) -> figure, new Results.RowLimit(50, 50, ""))
                        .render(method.template());
            } catch (InputRefusedException e) {
                e.problems().stream()
                        .filter(problem -> problem.message().equals(Finding.NO_NUMBER))
                        .map(Problem::describe)
                        .forEach(fault);
            } catch (MethodFailedException e) {
                fault.accept(String.valueOf(e.getMessage()));
            }
        }
        return faults.isEmpty() && accepted < RANDOM_CASES / 4
                ? List.of("Only " + accepted + " were accepted. Declare the ranges that the calculator insists on.")
                : List.copyOf(faults.values());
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
