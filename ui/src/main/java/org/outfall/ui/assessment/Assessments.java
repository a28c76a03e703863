package org.outfall.ui.assessment;

import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.TitleBlock;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Attempt;
import org.outfall.ui.access.Person;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.defaults.Library;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Query;
import org.outfall.ui.web.Texts;

/** Opens and saves assessments. A save adds a revision; nothing is overwritten or deleted. */
@Singleton
public final class Assessments {
    private final Store store;
    private final Contents contents;
    private final Library library;
    private final Audit audit;
    private final Visitor visitor;

    Assessments(Store store, Contents contents, Library library, Audit audit, Visitor visitor) {
        this.store = store;
        this.contents = contents;
        this.library = library;
        this.audit = audit;
        this.visitor = visitor;
    }

    public Saved latest(String id) {
        return open(id, 0);
    }

    /** Opens the revision with this number, or the latest for 0. */
    public Saved open(String id, int revision) {
        return store.read(() -> saved(row(id), revision));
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
        InstalledMethod method = attempt.prepared().method();
        return store.write(() -> {
            library.requireOpen(method, attempt.prepared().defaults().version());
            return append(
                    AssessmentRow.fresh(method.id(), method.method().title()),
                    null,
                    revisionOf(attempt),
                    attempt.prepared().document());
        });
    }

    /**
     * Adds a revision, unless it would equal the latest.
     *
     * @param base the revision that was edited; 0 to save over whatever is the latest
     * @throws Failure.Refused with the status 409, if another has been saved since
     */
    public Saved revise(String id, int base, Attempt attempt) {
        return store.write(() -> {
            AssessmentRow assessment = row(id);
            InputDocument document = attempt.prepared().document();
            if (!document.method().equals(assessment.method)) {
                throw InputRefusedException.at(
                        "method",
                        "method",
                        "This assessment is one of " + assessment.method + ", and its method cannot change.");
            }
            Saved latest = saved(assessment, 0);
            RevisionRow revision = revisionOf(attempt);
            boolean unchanged = Objects.equals(revision.calculation, latest.row().calculation)
                    && !latest.row().foreignTemplate
                    && Blanks.removedFrom(document).equals(latest.document());
            if (unchanged) {
                return latest;
            }
            if (base != 0 && base != assessment.latest) {
                throw Failure.conflict("Revision " + assessment.latest + " was saved while you edited revision " + base
                        + ". Nothing was changed. Fetch it, and apply your changes to it.");
            }
            if (!revision.defaultsVersion.equals(latest.row().defaultsVersion)) {
                library.requireOpen(attempt.prepared().method(), revision.defaultsVersion);
            }
            return append(assessment, latest, revision, document);
        });
    }

    /** Adds a revision with another title and the same calculation. */
    public Saved rename(String id, String title) {
        return store.write(() -> {
            Saved latest = latest(id);
            InputDocument renamed = titled(latest.document(), title);
            return renamed.equals(latest.document())
                    ? latest
                    : append(row(id), latest, latest.row().copy(), renamed);
        });
    }

    /** Starts another assessment from the latest revision of this one. */
    public Saved duplicate(String id) {
        return store.write(() -> {
            Saved original = latest(id);
            return copy(original, original.row().copy(), original.document());
        });
    }

    /** Starts another assessment from an open form, and leaves the one that it was opened from as it is. */
    public Saved duplicate(Saved original, Attempt attempt) {
        return store.write(
                () -> copy(original, revisionOf(attempt), attempt.prepared().document()));
    }

    private Saved copy(Saved original, RevisionRow revision, InputDocument document) {
        Assessment of = original.assessment();
        boolean retitled = !document.titleBlock()
                .title()
                .equals(original.document().titleBlock().title());
        return append(
                AssessmentRow.fresh(of.method(), of.methodTitle()),
                original,
                revision,
                retitled
                        ? document
                        : titled(
                                document,
                                Texts.listed("Copy of " + original.revision().title())));
    }

    /** Takes an assessment out of the list of recent ones, or puts it back. */
    public Saved archive(String id, boolean archived) {
        return store.write(() -> {
            AssessmentRow assessment = row(id);
            if (assessment.archived != archived) {
                assessment.archived = archived;
                audit.record(archived ? "Archived" : "Took out of the archive", id, assessment.title);
            }
            return saved(assessment, 0);
        });
    }

    /** Within a write, gives a revision its status and, if it is issued, the assessment its number. */
    public void mark(String id, int revision, Status status, String reportNumber) {
        AssessmentRow assessment = row(id);
        saved(assessment, revision).row().status = status;
        if (revision == assessment.latest) {
            assessment.status = status;
        }
        if (status == Status.ISSUED) {
            assessment.reportNumber = reportNumber;
            assessment.words = Search.wordsOf(
                    assessment, saved(assessment, 0).document().titleBlock().preparer());
        }
    }

    private static InputDocument titled(InputDocument document, String title) {
        InputRefusedException.throwIfAny(TitleBlock.BLANK.withTitle(title).problems());
        return document.withTitleBlock(document.titleBlock().withTitle(title));
    }

    private static AssessmentRow row(String id) {
        return AssessmentRow.<AssessmentRow>findByIdOptional(Wording.oneLine(id))
                .orElseThrow(() -> Failure.notFound("There is no assessment " + Wording.quoted(id) + "."));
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

    private RevisionRow revisionOf(Attempt attempt) {
        InstalledMethod method = attempt.prepared().method();
        return RevisionRow.of(
                contents,
                method.version(),
                method.template(),
                attempt.prepared().defaults(),
                attempt.calculation());
    }

    /** @param source the revision that this one was made from, in this assessment or another */
    private Saved append(
            AssessmentRow assessment, @Nullable Saved source, RevisionRow revision, InputDocument document) {
        Person person = visitor.person();
        String earlier = source == null || source.revision().status().wasIssued() ? "" : source.row().authors;
        revision.authors = Arrays.stream((earlier + " " + person.id()).strip().split(" ", -1))
                .distinct()
                .collect(joining(" "));
        revision.savedAt = Store.now();
        revision.savedBy = Texts.listed(person.signature());
        String detail = "";
        if (source != null && assessment.latest == 0) {
            detail = "; a copy of " + source.name();
        } else if (source != null && source.row().status == Status.SUBMITTED) {
            source.row().status = Status.DRAFT;
            detail = "; this ends the submission of revision " + source.row().number;
        }
        Saved saved = revision.appendTo(assessment, document, contents);
        audit.record(
                "Saved revision " + revision.number,
                assessment.id,
                revision.title + "; defaults " + revision.defaultsVersion + detail);
        return saved;
    }
}
