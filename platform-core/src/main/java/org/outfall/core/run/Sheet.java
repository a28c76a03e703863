package org.outfall.core.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Chart;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Operand;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Remark;
import org.outfall.api.TableParameter;
import org.outfall.api.Text;
import org.outfall.api.TextParameter;
import org.outfall.api.Traced;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Datum;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsTable;
import org.outfall.core.input.Given;
import org.outfall.core.input.Problem;

/** The worksheet that records every step. */
record Sheet(Run run, Recorder recorder) implements Worksheet {
    @Override
    public Value value(NumberParameter parameter) {
        Node node = read(parameter);
        return new Node.OfNumber(node.scope(), node.step(), parameter.quantity().symbol());
    }

    @Override
    public <T extends Option> Choice<T> choice(ChoiceParameter<T> parameter) {
        Node node = read(parameter);
        T option = parameter.option(requireNonNull(node.step().option())).orElseThrow();
        return new Node.OfChoice<>(node.scope(), node.step(), option);
    }

    @Override
    public Optional<Value> entered(NumberParameter parameter) {
        return isEntered(parameter) ? Optional.of(value(parameter)) : Optional.empty();
    }

    @Override
    public <T extends Option> Optional<Choice<T>> entered(ChoiceParameter<T> parameter) {
        return isEntered(parameter) ? Optional.of(choice(parameter)) : Optional.empty();
    }

    @Override
    public Optional<Text> entered(TextParameter parameter) {
        return isEntered(parameter) ? Optional.of(read(parameter)) : Optional.empty();
    }

    @Override
    public boolean isEntered(Parameter<?> parameter) {
        return homeOf(parameter).given().containsKey(parameter.id());
    }

    @Override
    public Optional<Unit> typedUnit(NumberParameter parameter) {
        return homeOf(parameter).given().get(parameter.id()) instanceof Given.Amount amount
                ? Optional.ofNullable(amount.unit())
                : Optional.empty();
    }

    @Override
    public int rowNumber() {
        if (recorder.scope() instanceof Scope.Row row) {
            return row.number();
        }
        throw new IllegalStateException("This worksheet is not a row");
    }

    /** The step of a parameter, recorded at its first reading under its own id, whichever part reads it. */
    Node.OfText read(Parameter<?> asked) {
        Scope home = homeOf(asked);
        Parameter<?> parameter = home == run.top() ? run.markRead(asked) : asked;
        Step known = home.find(parameter.id());
        if (known == null) {
            Recorder atHome = unnested(home);
            Given given = home.given().get(parameter.id());
            if (given != null) {
                atHome.entered(parameter, given);
            } else if (parameter.isRequired()) {
                throw new NoValueException(List.of(home.place().missing(parameter)));
            } else {
                applyDefault(parameter, new Sheet(run, atHome));
            }
        }
        return new Node.OfText(home, known != null ? known : requireNonNull(home.find(parameter.id())));
    }

    private static void applyDefault(Parameter<?> parameter, Sheet atHome) {
        Parameter.Default byDefault = parameter
                .defaultRule()
                .orElseThrow(() -> new IllegalStateException(parameter + " is blank and has no default"));
        if (!Node.of(byDefault.rule().apply(atHome)).step().id().equals(parameter.id())) {
            throw new IllegalStateException("The default of " + parameter + " must be recorded under that id");
        }
    }

    private Scope homeOf(Parameter<?> parameter) {
        return recorder.scope() instanceof Scope.Row row && row.hasColumn(parameter) ? row : run.top();
    }

    @Override
    public List<Worksheet> rows(TableParameter table) {
        run.markRead(table);
        return run.rows(table, run.top().given().get(table.id())).stream()
                .map(this::on)
                .toList();
    }

    @Override
    public Worksheet addRow(Named table, String name) {
        return on(run.addRow(table, name));
    }

    private Worksheet on(Scope.Row row) {
        return new Sheet(run, unnested(row));
    }

    @Override
    public Worksheet section(String heading) {
        return new Sheet(run, recorder.within(recorder.scope(), recorder.prefix(), recorder.subject(), heading));
    }

    @Override
    public Worksheet part(String id, String subject) {
        return new Sheet(
                run, recorder.within(recorder.scope(), recorder.prefix() + id + ".", subject, recorder.section()));
    }

    @Override
    public Value constant(Quantity quantity) {
        Defaults.Constant constant = run.defaults().constant(quantity.id());
        return run.recordDefault(
                unnested(recorder.scope()), quantity, cited(constant), constant.value(), constant.unit());
    }

    @Override
    public <T extends Option> Choice<T> constant(ChoiceParameter<T> parameter) {
        Defaults.Constant constant = run.defaults().constant(parameter.id());
        return unnested(recorder.scope())
                .choice(parameter, cited(constant), FoundRow.optionFor(parameter, constant.value()));
    }

    private Recorder unnested(Scope scope) {
        return recorder.within(scope, "", "", recorder.section());
    }

    private Recorder.How cited(Defaults.Constant constant) {
        return recorder.because(Origin.DEFAULT, null, List.of(), constant.citation());
    }

    @Override
    public Optional<DefaultsRow> find(String table, Text... keys) {
        DefaultsTable found = run.defaults().table(table);
        String[] texts = new String[keys.length];
        Arrays.setAll(texts, i -> keys[i].value());
        return Optional.ofNullable(found.rows().get(List.of(texts)))
                .map(row -> new FoundRow(run, recorder, found, row, List.of(keys)));
    }

    @Override
    public FoundRow row(String table, String... keys) {
        DefaultsTable found = run.defaults().table(table);
        DefaultsTable.Row row = found.rows().get(List.of(keys));
        if (row == null) {
            throw new IllegalArgumentException("The defaults table " + table + " has no row for " + List.of(keys));
        }
        return new FoundRow(run, recorder, found, row, List.of());
    }

    @Override
    public double peek(String table, String column, String... keys) {
        Datum datum = row(table, keys).cell(column);
        run.top().listener().ifPresent(listener -> listener.peeked(datum));
        return requireNonNull(run.numberOf(datum), column);
    }

    @Override
    public List<List<String>> keys(String table) {
        return List.copyOf(run.defaults().table(table).rows().keySet());
    }

    @Override
    public Value compute(Equation equation, Operand... operands) {
        return evaluate(equation, null, operands);
    }

    @Override
    public Value compute(Equation equation, Reason reason, Operand... operands) {
        run.cite(reason.citation());
        return evaluate(equation, reason, operands);
    }

    private Value evaluate(Equation equation, @Nullable Reason reason, Operand[] operands) {
        run.cite(equation.citation());
        Evaluation evaluation = new Evaluation(equation, operands);
        Recorder.How how = recorder.explains() ? how(equation, reason, evaluation) : Recorder.How.COMPUTED;
        Double outcome = evaluation.outcome();
        boolean failed = outcome != null && !Double.isFinite(outcome);
        Node.OfNumber value = recorder.number(equation.quantity(), how, failed ? null : outcome);
        if (recorder.scope().listener().isPresent()) {
            recorder.scope().listener().get().computed(value, evaluation, failed);
        }
        if (failed) {
            report(Finding.Level.WARNING, value, Finding.NOT_FINITE);
        }
        return value;
    }

    private Recorder.How how(Equation equation, @Nullable Reason reason, Evaluation evaluation) {
        String citation = equation.citation().text();
        return new Recorder.How(
                Origin.COMPUTED,
                equation.formula().text(),
                evaluation.references(recorder),
                reason == null ? null : reason.text(),
                reason == null ? List.of() : recorder.references(reason.basis()),
                reason == null || reason.citation().equals(equation.citation())
                        ? citation
                        : citation + "; " + reason.citation().text());
    }

    private void report(Finding.Level level, Node node, String what) {
        run.findings()
                .add(
                        level,
                        "“" + node.step().working().title() + "” " + what,
                        recorder.scope(),
                        node.step().id());
    }

    @Override
    public Value choose(Quantity quantity, Value value, Reason reason) {
        Step chosen = Node.of(value).step();
        if (!chosen.working().unit().equals(quantity.unit().symbol())) {
            throw new IllegalArgumentException(chosen.id() + " is not in the unit of " + quantity.id());
        }
        List<Traced> basis = new ArrayList<>(List.of(value));
        basis.addAll(reason.basis());
        Node.OfNumber copy = recorder.number(
                quantity, decided(new Reason(reason.text(), reason.citation(), basis)), chosen.number());
        run.top().listener().ifPresent(listener -> listener.chosen(copy, (Node.OfNumber) Node.of(value)));
        return copy;
    }

    @Override
    public <T extends Option> Choice<T> decide(Named question, T answer, Reason reason) {
        return recorder.choice(question, decided(reason), answer);
    }

    @Override
    public Value found(Quantity quantity, double number, Reason reason) {
        return recorder.number(quantity, decided(reason), Double.isFinite(number) ? Double.valueOf(number) : null);
    }

    @Override
    public Worksheet scratch() {
        Scope scope = new Scope.Top(Map.of(), run.top().listener());
        scope.listener().ifPresent(listener -> listener.scratch(scope));
        return new Sheet(run, run.recorder(scope));
    }

    @Override
    public Text label(Named name, String text) {
        return recorder.text(name, Recorder.How.plainly(Origin.DECIDED), text);
    }

    @Override
    public Value notApplicable(Quantity quantity, Reason reason) {
        Node.OfNumber blank = recorder.number(quantity, decided(reason), null);
        run.findings()
                .add(
                        Finding.Level.NOT_APPLICABLE,
                        reason.text(),
                        recorder.scope(),
                        blank.step().id());
        return blank;
    }

    @Override
    public Value leaveBlank(Quantity quantity, Reason reason) {
        return recorder.number(quantity, decided(reason), null);
    }

    private Recorder.How decided(Reason reason) {
        run.cite(reason.citation());
        return recorder.because(
                Origin.DECIDED, reason.text(), reason.basis(), reason.citation().text());
    }

    @Override
    public void note(String message) {
        run.findings().add(Finding.Level.NOTE, message, recorder.scope(), null);
    }

    @Override
    public void warn(String message) {
        run.findings().add(Finding.Level.WARNING, message, recorder.scope(), null);
    }

    @Override
    public void refuse(Parameter<?> parameter, String message) {
        Problem problem = homeOf(parameter).place().problem(parameter, message);
        boolean onlyEmpty = parameter instanceof TableParameter && !isEntered(parameter);
        run.problems().add(new Problem(problem.field(), problem.place(), problem.message(), onlyEmpty));
    }

    @Override
    public void mention(Remark remark) {
        run.cite(remark.citation());
    }

    @Override
    public void conclude(String sentence, Traced... figures) {
        if (run.explains()) {
            run.summary().conclude(sentence, figures);
        }
    }

    @Override
    public void headline(String label, Value value) {
        run.summary().headline(label, Node.of(value).referenceFrom(run.top()));
    }

    @Override
    public void rank(String group, Value value, Value low, Value high) {
        if (value.isPresent()) {
            run.summary()
                    .rank(new Calculation.Rank(
                            group,
                            Node.of(value).step().working().label(),
                            value.forWording(),
                            low.forWording(),
                            high.forWording()));
        }
    }

    @Override
    public void chart(Chart chart) {
        chart("", chart);
    }

    @Override
    public void chart(String id, Chart chart) {
        if (run.explains()) {
            run.summary().chart(id, chart);
        }
    }
}
