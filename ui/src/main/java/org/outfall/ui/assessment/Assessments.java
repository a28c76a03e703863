package org.outfall.ui.assessment;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Steps;
import org.outfall.core.calculation.StoredCalculation;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Query;

/** Opens and saves assessments. A save adds a revision; nothing is overwritten or deleted. */
@Singleton
public final class Assessments {
    private static final int ID_LENGTH = 12;

    private final Store store;
    private final Contents contents;

    Assessments(Store store, Contents contents) {
        this.store = store;
        this.contents = contents;
    }

    public Saved latest(String id) {
        return open(id, 0);
    }

    /** Opens the revision with this number, or the latest for 0. */
    public Saved open(String id, int revision) {
        return store.read(() -> saved(row(id, LockModeType.NONE), revision));
    }

    /** Opens what {@link Saved#name} names. An id alone is the latest revision. */
    public Saved named(String name) {
        int at = name.indexOf('@');
        return at < 0 ? latest(name) : open(name.substring(0, at), Query.revision(name.substring(at + 1)));
    }

    /** The revisions, newest first. */
    public List<Revision> history(String id) {
        return store.read(() -> RevisionRow.<RevisionRow>list("assessment = ?1 order by number desc", id).stream()
                .map(RevisionRow::view)
                .toList());
    }

    public Saved create(Attempt attempt) {
        return store.write(() -> append(
                fresh(
                        attempt.prepared().method().id(),
                        attempt.prepared().method().method().title()),
                revisionOf(attempt),
                attempt.prepared().document()));
    }

    /**
     * Adds a revision, unless it would equal the latest.
     *
     * @param base the revision that was edited; 0 to save over whatever is the latest
     * @throws Failure.Refused with the status 409, if another has been saved since
     */
    public Saved revise(String id, int base, Attempt attempt) {
        return store.write(() -> {
            AssessmentRow assessment = row(id, LockModeType.PESSIMISTIC_WRITE);
            InputDocument document = attempt.prepared().document();
            if (!document.method().equals(assessment.method)) {
                throw new InputRefusedException(List.of(Problem.at(
                        "method",
                        "This assessment is one of " + assessment.method + ", and its method cannot change.")));
            }
            Saved latest = saved(assessment, 0);
            RevisionRow revision = revisionOf(attempt);
            boolean unchanged = Objects.equals(revision.calculation, latest.row().calculation)
                    && Blanks.removedFrom(document).equals(latest.document());
            if (unchanged) {
                return latest;
            }
            if (base != 0 && base != assessment.latest) {
                throw new Failure(
                                Failure.CONFLICT,
                                "Revision " + assessment.latest + " was saved while you edited revision " + base
                                        + ". Nothing was changed. Fetch it, and apply your changes to it.")
                        .thrown();
            }
            return append(assessment, revision, document);
        });
    }

    /** Adds a revision with another title and the same calculation. */
    public Saved rename(String id, String title) {
        return store.write(() -> {
            AssessmentRow assessment = row(id, LockModeType.PESSIMISTIC_WRITE);
            Saved latest = saved(assessment, 0);
            InputDocument renamed = titled(latest.document(), title);
            return renamed.equals(latest.document())
                    ? latest
                    : append(assessment, latest.row().copy(), renamed);
        });
    }

    /** Starts another assessment from the latest revision of this one. */
    public Saved duplicate(String id) {
        return store.write(() -> {
            Saved original = latest(id);
            Assessment of = original.assessment();
            return append(
                    fresh(of.method(), of.methodTitle()),
                    original.row().copy(),
                    titled(original.document(), copyTitle(of.title())));
        });
    }

    /** Starts another assessment from an open form, and leaves the one that it was opened from as it is. */
    public Saved duplicate(Attempt attempt) {
        InputDocument document = attempt.prepared().document();
        String methodTitle = attempt.prepared().method().method().title();
        return store.write(() -> append(
                fresh(document.method(), methodTitle),
                revisionOf(attempt),
                titled(document, copyTitle(document.titleBlock().titleOr(methodTitle)))));
    }

    private static String copyTitle(String title) {
        return Wording.shortened("Copy of " + title, TitleBlock.LONGEST);
    }

    /** Takes an assessment out of the list of recent ones, or puts it back. */
    public Saved archive(String id, boolean archived) {
        return store.write(() -> {
            AssessmentRow assessment = row(id, LockModeType.PESSIMISTIC_WRITE);
            assessment.archived = archived;
            return saved(assessment, 0);
        });
    }

    private static InputDocument titled(InputDocument document, String title) {
        TitleBlock alone = TitleBlock.BLANK.withTitle(title);
        if (!alone.problems().isEmpty()) {
            throw new InputRefusedException(alone.problems());
        }
        return document.withTitleBlock(document.titleBlock().withTitle(title));
    }

    private static AssessmentRow row(String id, LockModeType lock) {
        AssessmentRow row = AssessmentRow.findById(Wording.oneLine(id), lock);
        if (row == null) {
            throw Failure.notFound("There is no assessment " + Wording.quoted(id) + ".");
        }
        return row;
    }

    private Saved saved(AssessmentRow assessment, int revision) {
        RevisionRow row =
                RevisionRow.findById(RevisionRow.idOf(assessment.id, revision == 0 ? assessment.latest : revision));
        if (row == null) {
            throw Failure.notFound(
                    "This assessment has no revision " + revision + ". Its latest is " + assessment.latest + ".");
        }
        return new Saved(assessment.view(), row, contents);
    }

    private static AssessmentRow fresh(String method, String methodTitle) {
        AssessmentRow assessment = new AssessmentRow();
        assessment.id = Hashes.random(ID_LENGTH);
        assessment.method = method;
        assessment.methodTitle = listed(methodTitle);
        return assessment;
    }

    private RevisionRow revisionOf(Attempt attempt) {
        Case prepared = attempt.prepared();
        Calculation calculation = attempt.calculation();
        RevisionRow revision = new RevisionRow();
        revision.pluginVersion = listed(prepared.method().version());
        revision.defaultsVersion = prepared.defaults().version();
        revision.template = contents.keep(prepared.method().template().getBytes(UTF_8));
        revision.defaults = contents.keep(prepared.defaults().json().getBytes(UTF_8));
        revision.calculation = calculation == null ? null : contents.keep(StoredCalculation.write(calculation));
        revision.headline = calculation == null ? "" : listed(headlineOf(calculation));
        revision.rankGroup = calculation == null || calculation.rank() == null
                ? ""
                : listed(calculation.rank().group());
        return revision;
    }

    private static String headlineOf(Calculation calculation) {
        return calculation.headlines().stream()
                .findFirst()
                .map(headline -> {
                    Step step = new Steps(calculation).get(headline.step());
                    return headline.label() + ": " + step.withUnit(step.figure());
                })
                .orElse("");
    }

    private Saved append(AssessmentRow assessment, RevisionRow revision, InputDocument document) {
        TitleBlock block = document.titleBlock();
        revision.assessment = assessment.id;
        revision.number = assessment.latest + 1;
        revision.id = RevisionRow.idOf(assessment.id, revision.number);
        revision.savedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
        revision.title = listed(block.titleOr(assessment.methodTitle));
        revision.document = contents.keep(InputJsonWriter.compact(Blanks.removedFrom(document)));

        assessment.latest = revision.number;
        assessment.updatedAt = revision.savedAt;
        assessment.title = revision.title;
        assessment.reference = listed(block.reference());
        assessment.headline = revision.headline;
        assessment.rankGroup = revision.rankGroup;
        assessment.complete = revision.calculation != null;
        assessment.words = Search.wordsOf(assessment, listed(block.preparer()));
        assessment.persist();
        revision.persist();
        return new Saved(assessment.view(), revision, contents);
    }

    /** A text as the lists hold it. The document keeps it whole. */
    private static String listed(String text) {
        return Wording.shortened(text, TitleBlock.LONGEST);
    }
}
