package org.outfall.testkit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.outfall.api.Remark;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;

/** What a {@link Trial} gave. A cell of a table has the id {@code table.row.column}, with rows counted from 1. */
public final class Outcome {
    private final Report report;
    private final Steps steps;

    Outcome(Report report) {
        this.report = report;
        this.steps = new Steps(report.calculation());
    }

    /** The whole calculation. */
    public Calculation calculation() {
        return report.calculation();
    }

    /** One step, with its working. */
    public Step step(String id) {
        return steps.get(id);
    }

    /** Tells whether the step was taken and has a number. */
    public boolean hasNumber(String id) {
        return steps.find(id).map(Step::number).isPresent();
    }

    /** The number of a step. */
    public double number(String id) {
        return requireNonNull(step(id).number(), id + " has no number");
    }

    /** The text of a step; for a choice, the id of its option. */
    public String text(String id) {
        Step step = step(id);
        return step.option() == null ? requireNonNull(step.text(), id + " has no text") : step.option();
    }

    /** Every result outside the tables, by id. */
    public Map<String, Double> results() {
        return calculation().results().stream()
                .collect(Collectors.toMap(Step::id, step -> requireNonNull(step.number())));
    }

    /** The messages of the findings of one level. */
    public List<String> findings(Finding.Level level) {
        return calculation().findings().stream()
                .filter(finding -> finding.level() == level)
                .map(Finding::describe)
                .toList();
    }

    /** The messages of the warnings. */
    public List<String> warnings() {
        return findings(Finding.Level.WARNING);
    }

    /** The messages of the notes. */
    public List<String> notes() {
        return findings(Finding.Level.NOTE);
    }

    /** The ids of the rulings and errata that the report mentions. */
    public List<String> remarks() {
        return calculation().remarks().stream().map(Remark::id).toList();
    }

    /** The words of the report, without its markup. */
    public String reportText() {
        return Jsoup.parse(report.html(Paper.LETTER)).text();
    }
}
