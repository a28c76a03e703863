package org.outfall.core.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Condition;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Branch;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.Given;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Place;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.plugin.Watchdog;

/** An input document read against its method: what is wrong with it, which inputs apply, and its calculation. */
public final class Case {
    private final InstalledMethod method;
    private final InputDocument document;
    private final Defaults defaults;
    private final Variation variation;
    private final Optional<Listener> conditionListener;
    private final Map<String, Given> given;
    private final Map<String, Given> setAside = new LinkedHashMap<>();
    private final List<Finding> inputFindings = new ArrayList<>();
    private final List<Problem> problems;

    /** A fault of the plug-in in a condition or a default. It waits for {@link #calculate}, so a form can be drawn. */
    private @Nullable MethodFailedException failure;

    /** A case on the version of the plug-in's own defaults that the document names. */
    public Case(InstalledMethod method, InputDocument document) {
        this(
                method,
                method.defaults(document.defaults()).isPresent()
                        ? document
                        : withUnknownDefaults(document, method.method().defaultsVersions()),
                method.defaults(document.defaults())
                        .orElse(method.defaultsVersions().get(0)));
    }

    /** A case on these defaults, wherever they are kept. */
    public Case(InstalledMethod method, InputDocument document, Defaults defaults) {
        this.method = method;
        this.defaults = defaults;
        variation = Variation.NONE;
        conditionListener = Optional.empty();
        problems = new ArrayList<>(document.faults());
        problems.addAll(document.titleBlock().problems());
        boolean unknown = problems.stream().anyMatch(problem -> problem.field().equals("defaults"));
        this.document = unknown ? document : document.withDefaults(defaults.version());

        Set<String> faultedByHost = problems.stream().map(Problem::field).collect(Collectors.toSet());
        List<Problem> unreadable = new ArrayList<>();
        given = new InputReader(unreadable).read(document, method.parameters());
        unreadable.stream()
                .filter(problem -> !faultedByHost.contains(problem.field()))
                .forEach(problems::add);
        Set<String> atFault = problems.stream().map(Problem::field).collect(Collectors.toSet());
        for (Parameter<?> parameter : method.parameters()) {
            checkPresence(parameter, atFault);
        }
    }

    private Case(Case base, Variation variation, Optional<Listener> listener) {
        method = base.method;
        document = base.document;
        defaults = base.defaults;
        this.variation = variation;
        conditionListener = listener;
        problems = new ArrayList<>();
        given = variation.appliedTo(base.given);
        given.putAll(base.setAside);
        method.parameters().forEach(parameter -> checkPresence(parameter, Set.of()));
    }

    /** The document, with the fault that it names none of these versions. */
    public static InputDocument withUnknownDefaults(InputDocument document, List<String> versions) {
        return document.withFault(
                Problem.at("defaults", Wording.unknown("defaults version", document.defaults(), versions)));
    }

    private void checkPresence(Parameter<?> parameter, Set<String> atFault) {
        Given value = given.get(parameter.id());
        if (!applies(parameter)) {
            if (value != null) {
                setAside.put(parameter.id(), value);
                given.remove(parameter.id());
                reportInapplicable(parameter, null, List.of());
            }
        } else if (value == null && parameter.isRequired() && !atFault.contains(parameter.id())) {
            problems.add(Place.TOP.missing(parameter));
        } else if (value instanceof Given.Rows rows && parameter instanceof TableParameter table) {
            table.columns().forEach(column -> checkColumn(table, column, rows.rows(), atFault));
        }
    }

    private void checkColumn(TableParameter table, Parameter<?> column, List<Given.Row> rows, Set<String> atFault) {
        if (!applies(column)) {
            List<Integer> filled = rows.stream()
                    .filter(row -> row.cells().containsKey(column.id()))
                    .map(Given.Row::number)
                    .toList();
            if (!filled.isEmpty()) {
                reportInapplicable(column, table, filled);
                given.computeIfPresent(table.id(), (id, current) -> without(column, (Given.Rows) current));
            }
        } else if (column.isRequired()) {
            rows.stream()
                    .filter(row -> !row.cells().containsKey(column.id()))
                    .map(row -> new Place(table, row.number()).missing(column))
                    .filter(problem -> !atFault.contains(problem.field()))
                    .forEach(problems::add);
        }
    }

    private static Given without(Parameter<?> column, Given.Rows table) {
        return new Given.Rows(table.rows().stream()
                .map(row -> {
                    Map<String, Given> cells = new HashMap<>(row.cells());
                    cells.remove(column.id());
                    return new Given.Row(row.number(), cells);
                })
                .toList());
    }

    private void reportInapplicable(Parameter<?> parameter, @Nullable TableParameter table, List<Integer> rows) {
        Optional<Condition> refusal = parameter.refusal().filter(condition -> !holds(condition));
        String when = "applies only when "
                + refusal.or(parameter::condition).orElseThrow().description();
        if (refusal.isEmpty()) {
            String message = "“" + parameter.label() + "” was not used: it " + when + ".";
            String field = table == null ? parameter.id() : table.id();
            inputFindings.add(
                    new Finding(Finding.Level.WARNING, message, field, table == null ? null : table.label(), rows));
            return;
        }
        String message = "This " + when + ". Leave it blank.";
        for (int row : table == null ? List.of(0) : rows) {
            problems.add(new Place(table, row).problem(parameter, message));
        }
    }

    public InstalledMethod method() {
        return method;
    }

    /** The document, naming the version of the defaults that it uses. */
    public InputDocument document() {
        return document;
    }

    public Defaults defaults() {
        return defaults;
    }

    /** The faults that show before the method is run. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** A parameter whose condition rests on an input that is missing does not apply yet. */
    public boolean applies(Parameter<?> parameter) {
        return parameter.condition().map(this::holds).orElse(true);
    }

    private boolean holds(Condition condition) {
        return tryOut(given, false, condition.test()::test).orElse(false);
    }

    /** The number that was entered, in the parameter's own unit, if it is sound. */
    public Optional<Double> amount(NumberParameter parameter) {
        return given.get(parameter.id()) instanceof Given.Amount amount
                ? Optional.ofNullable(amount.number())
                : Optional.empty();
    }

    /** What the parameter would be if it were left blank, where the other inputs are enough to say. */
    public Optional<Step> defaultOf(Parameter<?> parameter) {
        if (parameter.defaultRule().isEmpty()) {
            return Optional.empty();
        }
        Map<String, Given> others = new HashMap<>(given);
        others.remove(parameter.id());
        return tryOut(others, true, sheet -> sheet.read(parameter).step());
    }

    /**
     * A parameter's default in words, for a list of parameters: its value and source where it is fixed, and else where
     * it comes from. Empty if it has none.
     */
    public String describeDefault(Parameter<?> parameter) {
        Optional<Step> fixed = method.parameters().contains(parameter)
                ? defaultOf(parameter)
                        .filter(step -> step.working().origin() == Origin.DEFAULT
                                && step.working().reason() == null)
                : Optional.empty();
        return fixed.map(Step::withSource)
                .or(() -> parameter.defaultRule().map(Parameter.Default::description))
                .orElse("");
    }

    /** Works something out on a sheet that is then thrown away. */
    private <T> Optional<T> tryOut(Map<String, Given> inputs, boolean explains, Function<? super Sheet, T> work) {
        Run run = new Run(method, defaults, variation, inputs, explains, conditionListener);
        if (failure != null) {
            return Optional.empty();
        }
        try {
            T outcome = Watchdog.run(0, () -> work.apply(run.sheet()));
            return run.problems().isEmpty() ? Optional.of(outcome) : Optional.empty();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof NoValueException) && run.problems().isEmpty()) {
                failure = new MethodFailedException(method, requireNonNull(e.getCause()));
            }
            return Optional.empty();
        }
    }

    /**
     * Runs the method.
     *
     * @throws InputRefusedException with every fault that was found
     * @throws MethodFailedException if the plug-in is at fault
     */
    public Calculation calculate() {
        Run run = run(true, Optional.empty());
        return run.finish(account(run));
    }

    /** As {@link #calculate}, but much faster, for the figures alone. */
    public Figured figure() {
        Run run = run(false, Optional.empty());
        given.keySet().forEach(id -> warnIfUnread(method.parameter(id).orElseThrow(), run));
        return run.figures();
    }

    /** The comparisons that decided the way of the calculation. */
    public List<Branch> branches() {
        Branches branches = new Branches();
        overhear(branches);
        return branches.list();
    }

    void overhear(Listener listener) {
        run(false, Optional.of(listener));
    }

    /** Runs it with other values, from the question of which inputs apply onwards. */
    Run vary(Variation other, Optional<Listener> listener) {
        return new Case(this, other, listener).run(false, listener);
    }

    private Run run(boolean explains, Optional<Listener> listener) {
        if (failure != null) {
            throw failure;
        }
        if (!problems.isEmpty()) {
            throw new InputRefusedException(problems);
        }
        Run run = new Run(method, defaults, variation, given, explains, listener);
        try {
            Watchdog.run(rowCount(), Executors.callable(() -> method.method().calculate(run.sheet())));
        } catch (ExecutionException e) {
            // A calculator may stumble over an input that it has just refused.
            if (run.problems().isEmpty()) {
                throw e.getCause() instanceof NoValueException lack
                        ? new InputRefusedException(lack.problems())
                        : new MethodFailedException(method, requireNonNull(e.getCause()));
            }
        }
        if (!run.problems().isEmpty()) {
            throw new InputRefusedException(List.copyOf(run.problems()));
        }
        inputFindings.forEach(run.findings()::add);
        return run;
    }

    /** The rows of all its tables. */
    public int rowCount() {
        int rows = 0;
        for (Given input : given.values()) {
            rows += input instanceof Given.Rows table ? table.rows().size() : 0;
        }
        return rows;
    }

    private void warnIfUnread(Parameter<?> parameter, Run run) {
        if (given.containsKey(parameter.id()) && !run.hasRead(parameter)) {
            String message = "“" + parameter.label() + "” was not used: no figure of this case depends on it.";
            run.findings().add(new Finding(Finding.Level.WARNING, message, parameter.id(), null, List.of()));
        }
    }

    /** Lists the inputs in the order of the form, and warns of any that the calculator never read. */
    private List<Calculation.Input> account(Run run) {
        List<Calculation.Input> inputs = new ArrayList<>();
        for (ParameterGroup group : method.groups()) {
            for (Parameter<?> parameter : group.parameters()) {
                String id = parameter.id();
                Given entered = given.getOrDefault(id, setAside.get(id));
                boolean used = run.hasRead(parameter);
                if (entered == null && (!used || parameter instanceof TableParameter)) {
                    continue;
                }
                if (entered != null && !used) {
                    run.recordUnused(parameter, entered);
                }
                warnIfUnread(parameter, run);
                String replaces = used && entered != null && given.containsKey(id) && group.holdsDefaults()
                        ? replaced(parameter, entered)
                        : null;
                String reason = document.reasons().getOrDefault(id, "");
                inputs.add(new Calculation.Input(id, used, replaces, reason.isBlank() ? null : reason));
            }
        }
        return inputs;
    }

    private @Nullable String replaced(Parameter<?> parameter, Given entered) {
        return defaultOf(parameter)
                .filter(step ->
                        !(entered instanceof Given.Amount amount && Objects.equals(step.number(), amount.number())))
                .filter(step -> !(entered instanceof Given.Chosen chosen
                        && chosen.option().id().equals(step.option())))
                .map(Step::withSource)
                .orElse(null);
    }
}
