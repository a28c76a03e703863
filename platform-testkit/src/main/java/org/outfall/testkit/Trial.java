package org.outfall.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outfall.api.Method;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.check.MethodChecks;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Report;
import org.outfall.core.run.Case;

/** A case for a test, built up one input at a time. It is immutable, so one can be the base of many. */
public final class Trial {
    private final InstalledMethod method;
    private final InputDocument document;

    private Trial(InstalledMethod method, InputDocument document) {
        this.method = method;
        this.document = document;
    }

    /** A case with no inputs. */
    public static Trial of(Method method) {
        return new Trial(new InstalledMethod(method), InputDocument.blank(method.id()));
    }

    /** Gives an input as a user would type it: a number, or a text such as {@code "12 lb/yr"}. */
    public Trial with(String id, Object typed) {
        return new Trial(method, document.withInput(id, new Entry.Typed(typed.toString())));
    }

    /** Adds a row to a table, from column ids and their values in turn. */
    public Trial withRow(String table, Object... columnsAndValues) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < columnsAndValues.length; i += 2) {
            row.put(columnsAndValues[i].toString(), columnsAndValues[i + 1].toString());
        }
        List<Map<String, String>> rows = new ArrayList<>(document.rows(table));
        rows.add(row);
        return new Trial(method, document.withInput(table, new Entry.Rows(rows)));
    }

    /** Chooses a version of the defaults. */
    public Trial withDefaults(String version) {
        return new Trial(method, document.withDefaults(version));
    }

    /** The version of the defaults that the case uses. */
    public Defaults defaults() {
        return new Case(method, document).defaults();
    }

    /** Calculates. It fails the test if the case uses an equation that the method does not list. */
    public Outcome run() {
        Case prepared = new Case(method, document);
        Calculation calculation = prepared.calculate();
        List<String> undeclared = MethodChecks.undeclaredEquations(method, calculation);
        if (!undeclared.isEmpty()) {
            throw new AssertionError(String.join(" ", undeclared));
        }
        return new Outcome(Report.of(prepared, calculation));
    }

    /** The message for each field at fault. It fails the test if the inputs are accepted. */
    public Map<String, String> refusals() {
        try {
            new Case(method, document).calculate();
        } catch (InputRefusedException e) {
            return e.problems().stream()
                    .collect(Collectors.toMap(Problem::field, Problem::message, (a, b) -> a + " " + b));
        }
        throw new AssertionError("The inputs were accepted");
    }
}
