package org.outfall.core.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Citation;
import org.outfall.api.Method;
import org.outfall.api.Named;
import org.outfall.api.Parameter;
import org.outfall.api.Quantity;
import org.outfall.api.Remark;
import org.outfall.api.TableParameter;
import org.outfall.api.Value;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Table;
import org.outfall.core.defaults.Datum;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.Given;
import org.outfall.core.input.Problem;
import org.outfall.core.plugin.InstalledMethod;

/** Everything that the worksheets of one run share. */
final class Run {
    private static final String HOST_VERSION = Host.version();

    private final InstalledMethod method;
    private final Defaults defaults;
    private final Variation variation;
    private final Scope.Top top;
    private final Map<String, TableRecording> tables = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<Citation> cited = new HashSet<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Findings findings = new Findings();
    private final Summary summary = new Summary();

    private final boolean explains;

    /** @param explains false for a run that keeps its figures and findings, but not how they came about */
    Run(
            InstalledMethod method,
            Defaults defaults,
            Variation variation,
            Map<String, Given> given,
            boolean explains,
            Optional<Listener> listener) {
        this.explains = explains;
        this.method = method;
        this.defaults = defaults;
        this.variation = variation;
        this.top = new Scope.Top(given, listener);
    }

    Sheet sheet() {
        return new Sheet(this, recorder(top));
    }

    Recorder recorder(Scope scope) {
        return new Recorder(scope, "", "", "", explains);
    }

    boolean explains() {
        return explains;
    }

    Scope.Top top() {
        return top;
    }

    Defaults defaults() {
        return defaults;
    }

    @Nullable
    Double numberOf(Datum datum) {
        return variation.numberOf(datum);
    }

    Value recordDefault(Recorder recorder, Quantity quantity, Recorder.How how, Datum datum, String unit) {
        if (datum.number() == null || !unit.equals(quantity.unit().symbol())) {
            throw new IllegalArgumentException(quantity.id() + " needs a number in \""
                    + quantity.unit().symbol() + "\", and the defaults give \"" + datum.text() + " " + unit + "\"");
        }
        Node.OfNumber value = recorder.number(quantity, how, numberOf(datum));
        if (top.listener().isPresent()) {
            top.listener().get().defaulted(value, datum);
        }
        return value;
    }

    /** A step by its id in the whole calculation, in a table or outside. */
    Optional<Step> find(String id) {
        String[] cell = id.split("\\.", 3);
        TableRecording table = tables.get(cell[0]);
        return Optional.ofNullable(top.find(id))
                .or(() -> table == null || cell.length < 3
                        ? Optional.empty()
                        : table.rows().stream()
                                .filter(row -> String.valueOf(row.number()).equals(cell[1]))
                                .findFirst()
                                .map(row -> row.find(cell[2])));
    }

    Set<Problem> problems() {
        return problems;
    }

    Findings findings() {
        return findings;
    }

    Summary summary() {
        return summary;
    }

    void cite(Citation citation) {
        if (explains) {
            cited.add(citation);
        }
    }

    /** Gives the parameter as the method declares it, which may refine the one that a library reads. */
    Parameter<?> markRead(Parameter<?> parameter) {
        read.add(parameter.id());
        return method.parameter(parameter.id())
                .orElseThrow(() ->
                        new IllegalArgumentException(parameter + " is read but is not among the method's parameters"));
    }

    boolean hasRead(Parameter<?> parameter) {
        return read.contains(parameter.id());
    }

    Scope.Row addRow(Named table, String name) {
        TableRecording recording = tables.computeIfAbsent(table.id(), id -> new TableRecording(table));
        return recording.addRow(new Given.Row(recording.rows().size() + 1, Map.of()), name, top.listener());
    }

    /** The rows of an input table. Their entered cells are recorded whether or not the calculator reads them. */
    List<Scope.Row> rows(TableParameter table, @Nullable Given entered) {
        if (!(entered instanceof Given.Rows rows)) {
            return List.of();
        }
        return tables.computeIfAbsent(table.id(), id -> {
                    TableRecording recording = new TableRecording(table);
                    for (Given.Row input : rows.rows()) {
                        Recorder recorder = recorder(recording.addRow(input, nameOf(table, input), top.listener()));
                        for (Parameter<?> column : table.columns()) {
                            Given cell = input.cells().get(column.id());
                            if (cell != null) {
                                recorder.entered(column, cell);
                            }
                        }
                    }
                    return recording;
                })
                .rows();
    }

    /** An entered row is known by its number, and by its first column if that is a text. */
    private static String nameOf(TableParameter table, Given.Row row) {
        Given first = row.cells().get(table.columns().get(0).id());
        return "row " + row.number() + (first instanceof Given.Words words ? " (" + words.text() + ")" : "");
    }

    void recordUnused(Parameter<?> parameter, Given entered) {
        if (parameter instanceof TableParameter table) {
            rows(table, entered);
        } else if (top.find(parameter.id()) == null) {
            recorder(top).entered(parameter, entered);
        }
    }

    Figured figures() {
        return new Figured(top.steps(), findings.list());
    }

    Calculation finish(List<Calculation.Input> inputs) {
        Method declared = method.method();
        List<Table> finished =
                tables.values().stream().map(TableRecording::finish).toList();
        Set<String> citations = new HashSet<>();
        cited.forEach(citation -> citations.add(citation.text()));
        Stream.concat(
                        top.steps().stream().map(Step::working),
                        finished.stream().flatMap(table -> table.working().stream()))
                .filter(working -> working.origin() == Origin.DEFAULT)
                .forEach(working -> citations.add(String.valueOf(working.citation())));
        return new Calculation(
                new Calculation.Provenance(
                        method.id(),
                        declared.title(),
                        method.version(),
                        defaults.version(),
                        defaults.title(),
                        HOST_VERSION,
                        declared.scope(),
                        declared.references()),
                summary.sentences(),
                summary.headlines(),
                summary.charts(),
                summary.rank(),
                findings.list(),
                List.copyOf(inputs),
                top.steps(),
                finished,
                declared.remarks().stream()
                        .filter(remark -> isCited(remark, citations))
                        .toList(),
                null);
    }

    private static boolean isCited(Remark remark, Set<String> citations) {
        String sought = remark.citation().text();
        return citations.stream()
                .anyMatch(citation -> citation.equals(sought)
                        || citation.startsWith(sought + ",")
                        || citation.endsWith("; " + sought));
    }
}
