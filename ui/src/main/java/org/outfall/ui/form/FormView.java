package org.outfall.ui.form;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Method;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.Problem;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.run.Attempt;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.method.MethodView;
import org.outfall.ui.results.ResultsView;
import org.outfall.ui.results.WhyView;

/**
 * The assessment page.
 *
 * @param base the revision that the form was opened from; null before the first save
 * @param trail the steps that "Why this number" was asked for
 * @param alert why a save failed, if one did
 */
public record FormView(
        Attempt attempt,
        @Nullable ResultsView results,
        Map<String, TablePage> pages,
        Candidates candidates,
        Circumstances circumstances,
        @Nullable Saved base,
        Command command,
        String trail,
        @Nullable Alert alert) {
    private static final int MOST_PROBLEMS_LISTED = 20;
    private static final int MOST_ROWS_LIVE = 5000;

    public record Group(String title, List<FieldView> fields) {}

    /** A fault, with the control that it is in; or with the command that turns a table to its row. */
    public record Fault(String place, String message, boolean missing, String control, String command) {}

    FormView with(Alert raised) {
        return new FormView(attempt, results, pages, candidates, circumstances, base, command, trail, raised);
    }

    public Method method() {
        return attempt.prepared().method().method();
    }

    private InputDocument document() {
        return attempt.prepared().document();
    }

    public String title() {
        return base == null ? "New assessment" : base.revision().title();
    }

    public String path() {
        return pathOf(method().id(), base);
    }

    static String pathOf(String method, @Nullable Saved base) {
        return base == null ? "/methods/" + method + "/new" : base.assessment().path();
    }

    public boolean isSaved() {
        return base != null && base.document().equals(document());
    }

    /** Tells whether leaving the page would lose something that the user typed. */
    public boolean isAtRisk() {
        return !isSaved() && (alert != null || !command.is(Command.OPEN));
    }

    /** Past some size, a table is recalculated on request and not at every key. */
    public boolean isLive() {
        return isLive(pages);
    }

    static boolean isLive(Map<String, TablePage> pages) {
        return pages.values().stream().mapToInt(page -> page.rows().size()).sum() <= MOST_ROWS_LIVE;
    }

    public List<Group> inputs() {
        return groups(false);
    }

    public List<Group> defaults() {
        return groups(true);
    }

    private List<Group> groups(boolean ofDefaults) {
        return attempt.prepared().method().groups().stream()
                .filter(group -> group.holdsDefaults() == ofDefaults)
                .map(group -> new Group(
                        group.title(),
                        group.parameters().stream()
                                .map(parameter -> new FieldView(this, parameter, ofDefaults))
                                .toList()))
                .toList();
    }

    public List<FieldView> fields() {
        return Stream.concat(inputs().stream(), defaults().stream())
                .flatMap(group -> group.fields.stream())
                .toList();
    }

    public List<Control> titleBlock() {
        TitleBlock block = document().titleBlock();
        return List.of(
                detail("title", "Title", block.title()),
                detail("reference", "File reference", block.reference()),
                detail("preparer", "Prepared by", block.preparer()),
                detail("agency", "Agency", block.agency()));
    }

    private Control detail(String name, String label, String text) {
        return new Control(name, name, label, text, List.of(), false, errorAt(name), false);
    }

    /** The examples to start from, offered until the user has begun. */
    public List<MethodView.Example> examples() {
        return base == null && command.is(Command.OPEN)
                ? MethodView.examplesOf(attempt.prepared().method())
                : List.of();
    }

    /** A blank that is required counts as an error only once the user has asked for the result, or among others. */
    private boolean isShown(Problem problem) {
        return !problem.missing() || listsFaults() || !onlyMissing();
    }

    /** Tells whether the faults stand at the top of the page, and not only beside the form. */
    public boolean listsFaults() {
        return !attempt.problems().isEmpty()
                && (command.is("calculate") || command.is(Command.SAVE) || (command.is(Command.OPEN) && base != null));
    }

    Stream<Problem> shownProblems() {
        return attempt.problems().stream().filter(this::isShown);
    }

    String errorAt(String field) {
        return shownProblems()
                .filter(problem -> problem.field().equals(field))
                .map(Problem::message)
                .collect(joining(" "));
    }

    public List<Fault> faults() {
        return attempt.problems().stream()
                .limit(MOST_PROBLEMS_LISTED)
                .map(this::fault)
                .toList();
    }

    public int unlistedFaults() {
        return Math.max(0, attempt.problems().size() - MOST_PROBLEMS_LISTED);
    }

    public boolean onlyMissing() {
        return attempt.problems().stream().allMatch(Problem::missing);
    }

    Fault fault(Problem problem) {
        String[] parts = problem.field().split("\\.", -1);
        TablePage page = pages.get(parts[0]);
        String turn = "";
        if (page != null && parts.length == 3 && parts[1].matches("\\d{1,9}")) {
            int row = Integer.parseInt(parts[1]);
            turn = row > page.from() && row <= page.to() ? "" : Command.SHOW + ":" + parts[0] + ":" + row;
        }
        return new Fault(problem.place(), problem.message(), problem.missing(), problem.field(), turn);
    }

    public @Nullable WhyView why() {
        return results == null ? null : results.why(trail).orElse(null);
    }
}
