package org.outfall.ui.review;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Steps;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.ui.access.Person;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.assessment.Assessments;
import org.outfall.ui.assessment.Revision;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.Status;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.method.Methods;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Texts;

/** The steps of a review. Each names the revision that its taker saw, or 0 for the latest. */
@Singleton
public final class Reviews {
    private static final int LONGEST_COMMENT = 10_000;

    private final Store store;
    private final Assessments assessments;
    private final Issues issues;
    private final Methods methods;
    private final Audit audit;
    private final Visitor visitor;

    /** That a revision was given a status. */
    public record Event(int revision, Status status, Instant at, String by, String comment) {}

    Reviews(Store store, Assessments assessments, Issues issues, Methods methods, Audit audit, Visitor visitor) {
        this.store = store;
        this.assessments = assessments;
        this.issues = issues;
        this.methods = methods;
        this.audit = audit;
        this.visitor = visitor;
    }

    /** The oldest first. */
    public List<Event> of(String assessment) {
        return store.read(() -> ReviewRow.<ReviewRow>list("assessment = ?1 order by id", assessment).stream()
                .map(row -> new Event(row.revision, row.status, row.madeAt, row.madeBy, row.remark))
                .toList());
    }

    public void submit(String id, int revision, String comment) {
        store.change(() -> {
            Saved saved = current(id, revision, "submitted", Status.DRAFT, Status.RETURNED);
            InputRefusedException.throwIfAny(obstacles(saved));
            record(id, saved.revision().number(), Status.SUBMITTED, comment, "");
        });
    }

    public void giveBack(String id, int revision, String comment) {
        store.change(() -> record(
                id,
                current(id, revision, "returned", Status.SUBMITTED).revision().number(),
                Status.RETURNED,
                Texts.required("comment", "Comment", comment, LONGEST_COMMENT),
                ""));
    }

    /** Personal mode has nobody to submit to, so its user issues a draft. */
    public void issue(String id, int revision, String comment) {
        store.change(() -> {
            Saved saved = visitor.isTeam()
                    ? current(id, revision, "issued", Status.SUBMITTED)
                    : current(id, revision, "issued", Status.DRAFT, Status.SUBMITTED, Status.RETURNED);
            if (isOwnWork(saved)) {
                throw new Failure(403, "You saved or submitted this work, so another reviewer must issue it.").thrown();
            }
            InputRefusedException.throwIfAny(obstacles(saved));
            Optional<Issues.Issue> earlier = issues.of(id).stream().findFirst();
            Issues.Issue issue = issues.make(saved, visitor.person().signature());
            record(id, issue.revision(), Status.ISSUED, comment, issue.number());
            audit.record("Stored an issued PDF", id, issue.number() + ", SHA-256 " + issue.sha256());
            earlier.ifPresent(old -> record(
                    id,
                    old.revision(),
                    Status.SUPERSEDED,
                    "Report " + issue.number() + " takes the place of " + old.number() + ".",
                    ""));
        });
    }

    public boolean isOwnWork(Saved saved) {
        Person person = visitor.person();
        return visitor.isTeam()
                && (saved.isWorkOf(person)
                        || store.read(() -> ReviewRow.count(
                                        "assessment = ?1 and revision = ?2 and status = ?3 and account = ?4",
                                        saved.assessment().id(),
                                        saved.revision().number(),
                                        Status.SUBMITTED,
                                        person.id())
                                > 0));
    }

    /** What keeps a revision from being submitted or issued. */
    public List<Problem> obstacles(Saved saved) {
        Calculation calculation = saved.calculation().orElse(null);
        if (calculation == null) {
            return List.of(
                    new Problem("inputs", "Inputs", "This is an unfinished draft. Complete its inputs and save it."));
        }
        Steps steps = new Steps(calculation);
        List<Problem> problems = calculation.inputs().stream()
                .filter(input -> input.replaces() != null && input.reason() == null)
                .map(input -> new Problem(
                        "reasons." + input.id(),
                        steps.get(input.id()).working().label(),
                        "This replaces the default of " + input.replaces() + ". Give the reason."))
                .collect(Collectors.toCollection(ArrayList::new));
        if (calculation.analyses() != null && !calculation.analyses().notRun().isEmpty()) {
            problems.add(new Problem(
                    "analyses",
                    "How sure is this result?",
                    "An analysis no longer fits the inputs. Correct it, or leave it out."));
        }
        if (methods.has(saved.assessment().method()) && methods.repeating(saved).isEmpty()) {
            problems.add(new Problem(
                    "method",
                    "Method",
                    "The plug-in that is installed now gives other results. Recalculate the assessment first."));
        }
        return problems;
    }

    private Saved current(String id, int revision, String deed, Status... from) {
        Saved latest = assessments.latest(id);
        Revision found = latest.revision();
        if (revision != 0 && revision != found.number()) {
            throw Failure.conflict("Revision " + found.number() + " has been saved since revision " + revision
                    + ". Look at it first.");
        }
        if (!List.of(from).contains(found.status())) {
            throw Failure.conflict("Revision " + found.number() + " has the status "
                    + found.status().id() + ", so it cannot be " + deed + ".");
        }
        return latest;
    }

    private void record(String id, int revision, Status status, String comment, String number) {
        Person person = visitor.person();
        keep(id, new Event(revision, status, Store.now(), person.signature(), comment), person.id());
        assessments.mark(id, revision, status, number);
        audit.record(status.label() + " revision " + revision, id, (number + " " + comment).strip());
    }

    /** Within a write, stores an event as it is described. */
    public void keep(String assessment, Event event, String account) {
        ReviewRow row = new ReviewRow();
        row.id = store.nextId(ReviewRow.class);
        row.assessment = assessment;
        row.revision = event.revision;
        row.status = event.status;
        row.madeAt = event.at;
        row.madeBy = Texts.listed(event.by);
        row.account = account;
        row.remark = Texts.optional("comment", "Comment", event.comment, LONGEST_COMMENT);
        row.persist();
    }
}
