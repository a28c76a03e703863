package org.outfall.ui.defaults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsCheck;
import org.outfall.core.defaults.DefaultsDifference;
import org.outfall.core.defaults.DefaultsReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Texts;

/** What a steward does to the versions of a method's defaults. */
@Singleton
public final class Stewardship {
    private static final int LONGEST_REASON = 2000;

    private final Store store;
    private final Contents contents;
    private final Library library;
    private final Audit audit;
    private final Visitor visitor;

    Stewardship(Store store, Contents contents, Library library, Audit audit, Visitor visitor) {
        this.store = store;
        this.contents = contents;
        this.library = library;
        this.audit = audit;
        this.visitor = visitor;
    }

    /** Starts a draft with the values of a published version. */
    public void copy(InstalledMethod method, String from, String name) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,59}")) {
            throw InputRefusedException.at(
                    "name",
                    "Name",
                    Wording.quoted(name)
                            + " does not fit. Give up to 60 letters, digits, dots or hyphens, such as agency-2027.");
        }
        store.change(() -> {
            if (library.of(method).find(name).isPresent()) {
                throw InputRefusedException.at(
                        "name", "Name", "There is a version " + name + " already. Give another name.");
            }
            Defaults original = library.published(method, from)
                    .orElseThrow(() -> InputRefusedException.at(
                            "from", "Copy of", Wording.quoted(from) + " is not a published version."));
            VersionRow row = new VersionRow();
            row.id = store.nextId(VersionRow.class);
            row.method = method.id();
            row.name = name;
            row.basedOn = from;
            keep(row, original.named(name, "The agency’s version of " + from));
            audit.record("Started a draft of defaults", subject(method), name + ", from " + from);
        });
    }

    /** Replaces a draft's values, unless it has changed since it had the edited hash. An empty hash skips that check. */
    public void save(InstalledMethod method, String name, Defaults values, String edited) {
        store.change(() -> {
            VersionRow row = draft(method, name, edited);
            InputRefusedException.throwIfAny(
                    DefaultsCheck.misfits(values, library.values(method, row.basedOn), method::parameter));
            List<DefaultsDifference> changes = DefaultsDifference.between(contents.defaults(row.content), values);
            keep(row, values.named(name, values.title()));
            audit.record(
                    "Changed a draft of defaults",
                    subject(method),
                    name + ": "
                            + changes.stream()
                                    .map(each -> each.label() + " is " + each.after())
                                    .collect(joining("; ")));
        });
    }

    /** Saves a file as a draft, which it starts if there is none of that name. */
    public void upload(InstalledMethod method, String from, String name, byte[] file) {
        Defaults values = DefaultsReader.whole(file);
        store.change(() -> {
            if (library.of(method).find(name).isEmpty()) {
                copy(method, from, name);
            }
            save(method, name, values, "");
        });
    }

    public void discard(InstalledMethod method, String name) {
        store.change(() -> {
            draft(method, name, "").delete();
            audit.record("Discarded a draft of defaults", subject(method), name);
        });
    }

    /** What a draft still needs: a source for each new value, and that the method runs on it. */
    public List<Problem> obstacles(InstalledMethod method, Version draft) {
        Defaults values = library.values(method, draft);
        List<Problem> problems = new ArrayList<>(DefaultsCheck.staleCitations(
                values, library.values(method, requireNonNull(draft.made()).basedOn())));
        method.examples()
                .forEach((name, example) -> Attempt.of(new Case(method, example, values)).problems().stream()
                        .findFirst()
                        .ifPresent(problem ->
                                problems.add(new Problem("defaults", "The example " + name, problem.describe()))));
        return problems;
    }

    /** Publishes a draft, unless it has changed since it was seen with this hash. An empty hash skips that check. */
    public void publish(InstalledMethod method, String name, String reason, String effective, String seen) {
        String why = Texts.required("reason", "Reason", reason, LONGEST_REASON);
        LocalDate date = dateOf(effective);
        store.change(() -> {
            VersionRow row = draft(method, name, seen);
            InputRefusedException.throwIfAny(
                    obstacles(method, library.of(method).get(name)));
            row.reason = why;
            row.effective = date;
            sign(row);
            audit.record(
                    "Published defaults",
                    subject(method),
                    name + ", effective " + date + ", SHA-256 " + row.content + ": " + why);
        });
    }

    public void retire(InstalledMethod method, String name, String reason) {
        String why = Texts.required("reason", "Reason", reason, LONGEST_REASON);
        store.change(() -> {
            if (library.of(method).versions().stream()
                    .noneMatch(other -> other.isOpen() && !other.name().equals(name))) {
                throw Failure.conflict(
                        "No other version is in effect, and new assessments need one. Publish another first.");
            }
            decide(method, name, DecisionRow.Kind.RETIRED, why);
            audit.record("Retired defaults", subject(method), name + ": " + why);
        });
    }

    /** New assessments start from it, once it is in effect. */
    public void choose(InstalledMethod method, String name) {
        store.change(() -> {
            decide(method, name, DecisionRow.Kind.CHOSEN, "");
            audit.record("Chose the defaults for new assessments", subject(method), name);
        });
    }

    private void decide(InstalledMethod method, String name, DecisionRow.Kind kind, String reason) {
        Version version = library.of(method).get(name);
        if (version.isDraft() || version.isRetired()) {
            throw Failure.conflict(
                    "Version " + name + " is " + (version.isDraft() ? "not published yet." : "retired."));
        }
        DecisionRow row = new DecisionRow();
        row.id = store.nextId(DecisionRow.class);
        row.method = method.id();
        row.version = name;
        row.kind = kind;
        row.reason = reason;
        row.persist();
    }

    private VersionRow draft(InstalledMethod method, String name, String seen) {
        if (!library.of(method).get(name).isDraft()) {
            throw Failure.conflict("Version " + name + " is published, and never changes. Copy it to a new draft.");
        }
        VersionRow row = VersionRow.<VersionRow>find("method = ?1 and name = ?2", method.id(), name)
                .singleResult();
        if (!seen.isEmpty() && !seen.equals(row.content)) {
            throw Failure.conflict(
                    row.changedBy + " changed this draft meanwhile. Look at it as it is now, and try again.");
        }
        return row;
    }

    private void keep(VersionRow row, Defaults values) {
        row.title = Texts.listed(values.title());
        row.content = contents.keep(values.json().getBytes(UTF_8));
        sign(row);
        row.persist();
    }

    private void sign(VersionRow row) {
        row.changedAt = Store.now();
        row.changedBy = Texts.listed(visitor.person().signature());
    }

    private static LocalDate dateOf(String typed) {
        try {
            return LocalDate.parse(typed.strip().length() == "2027-01-31".length() ? typed.strip() : "");
        } catch (DateTimeParseException e) {
            throw InputRefusedException.at(
                    "effective",
                    "Effective from",
                    Wording.quoted(typed) + " is not a date. Give one such as 2027-01-31.");
        }
    }

    private static String subject(InstalledMethod method) {
        return "defaults of " + method.id();
    }
}
