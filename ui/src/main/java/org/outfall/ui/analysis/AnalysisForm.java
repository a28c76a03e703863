package org.outfall.ui.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outfall.api.Figures;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.analysis.Kind;
import org.outfall.core.analysis.Shape;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.input.Entry;
import org.outfall.core.input.Problem;
import org.outfall.core.report.AnalysisView;
import org.outfall.core.run.Case;
import org.outfall.core.run.Factor;
import org.outfall.core.run.Factors;
import org.outfall.ui.assessment.Saved;

/** What the page shows: what is asked, as it was typed, and what was found. */
public final class AnalysisForm {
    private static final List<String> NUMBERS = List.of("median", "gsd", "mean", "sd", "low", "mode", "high");

    private final Saved saved;
    private final Map<String, Entry> typed;
    private final Calculation calculation;
    private final List<Problem> problems;
    private final String alert;
    private final Factors factors;

    /** The calculation holds each analysis that could be run, and the problems say why another could not. */
    AnalysisForm(
            Saved saved,
            Case prepared,
            Map<String, Entry> typed,
            Calculation calculation,
            List<Problem> problems,
            String alert) {
        this.saved = saved;
        this.typed = typed;
        this.calculation = calculation;
        this.problems = problems;
        this.alert = alert;
        this.factors = new Factors(prepared, calculation);
    }

    public Saved saved() {
        return saved;
    }

    public String path() {
        return saved.assessment().path() + "/analysis";
    }

    public List<Problem> problems() {
        return problems;
    }

    public String alert() {
        return alert;
    }

    /** The leading figures that have no number in this case, and so are not on offer. */
    public List<String> lacking() {
        Steps steps = new Steps(calculation);
        return calculation.headlines().stream()
                .filter(headline -> steps.get(headline.step()).number() == null)
                .map(Calculation.Headline::label)
                .toList();
    }

    public boolean isUnchanged() {
        return Asking.into(saved.document(), typed)
                .analyses()
                .equals(Asking.into(saved.document(), saved.document().analyses())
                        .analyses());
    }

    public boolean isAsked(String kind) {
        return text(kind).equals("true");
    }

    public boolean appendix() {
        return !text(Analyst.APPENDIX).equals("false");
    }

    public List<AnalysisView> found(String kind) {
        return AnalysisView.of(calculation).stream()
                .filter(view -> view.id().equals(kind))
                .toList();
    }

    public Field number(String name, String label, String usual) {
        return new Field(name, label, text(name), usual, List.of(), error(name), "");
    }

    public Field result(String kind) {
        String name = kind + ".result";
        Set<String> leading =
                calculation.headlines().stream().map(Calculation.Headline::step).collect(Collectors.toSet());
        Map<String, List<Field.Item>> groups = new LinkedHashMap<>();
        for (Step step : Analyst.results(calculation)) {
            String heading = leading.contains(step.id())
                    ? "Leading figures"
                    : step.working().section().isEmpty()
                            ? "Working"
                            : step.working().section();
            groups.computeIfAbsent(heading, first -> new ArrayList<>())
                    .add(new Field.Item(step.id(), step.working().title() + ": " + step.withUnit(step.figure())));
        }
        return choice(name, "Result", text(name), groups);
    }

    public Field input(String name) {
        return input(name, text(name));
    }

    private Field input(String name, String value) {
        Map<String, List<Field.Item>> groups = new LinkedHashMap<>();
        groups.put("", List.of(new Field.Item("", "Choose…")));
        for (Factor factor : factors.all()) {
            String figure =
                    (Figures.precise(factor.value()) + " " + factor.unit().printed()).strip();
            groups.computeIfAbsent(factor.isDefault() ? "Defaults" : "Inputs", first -> new ArrayList<>())
                    .add(new Field.Item(factor.id(), factor.label() + ": " + figure));
        }
        return choice(
                name, "Input or default", factors.find(value).map(Factor::id).orElse(value), groups);
    }

    /** An id that came from a document and is not on offer is kept. */
    private Field choice(String name, String label, String value, Map<String, List<Field.Item>> groups) {
        List<Field.Group> all = new ArrayList<>();
        groups.forEach((heading, items) -> all.add(new Field.Group(heading, items)));
        if (!value.isEmpty()
                && groups.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(item -> item.value().equals(value))) {
            all.add(new Field.Group("", List.of(new Field.Item(value, "Not in this case: " + value))));
        }
        return new Field(name, label, value, "", all, error(name), "double");
    }

    /** The fields of each distribution, and of one blank if there is none. */
    public List<List<Field>> distributions() {
        List<Map<String, String>> rows = Entry.rowsOf(typed.get(Asking.DISTRIBUTIONS));
        return IntStream.range(0, Math.max(1, rows.size()))
                .mapToObj(i -> distribution(
                        Asking.DISTRIBUTIONS + "." + (i + 1) + ".", i < rows.size() ? rows.get(i) : Map.of()))
                .toList();
    }

    private List<Field> distribution(String prefix, Map<String, String> row) {
        List<Field> fields = new ArrayList<>();
        fields.add(input(prefix + "input", row.getOrDefault("input", "")));
        fields.add(new Field(
                prefix + "kind",
                "Kind of distribution",
                Shape.named(row.getOrDefault("kind", "")).orElse(Shape.UNIFORM).id(),
                "",
                List.of(new Field.Group(
                        "",
                        Arrays.stream(Shape.values())
                                .map(shape -> new Field.Item(shape.id(), shape.label()))
                                .toList())),
                error(prefix + "kind"),
                "double"));
        for (String key : NUMBERS) {
            String label = Kind.labelOf(key);
            fields.add(new Field(
                    prefix + key,
                    Character.toUpperCase(label.charAt(0)) + label.substring(1),
                    row.getOrDefault(key, ""),
                    "",
                    List.of(),
                    error(prefix + key),
                    key));
        }
        fields.add(new Field(
                prefix + "source",
                "Your source (optional)",
                row.getOrDefault("source", ""),
                "",
                List.of(),
                error(prefix + "source"),
                ""));
        return fields;
    }

    private String text(String name) {
        return Entry.textOf(typed.get(name));
    }

    private String error(String name) {
        return problems.stream()
                .filter(problem -> problem.field().equals(name))
                .map(Problem::message)
                .findFirst()
                .orElse("");
    }
}
