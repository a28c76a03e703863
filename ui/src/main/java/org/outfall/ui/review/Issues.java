package org.outfall.ui.review;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.core.report.Filing;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.ui.assessment.Saved;
import org.outfall.ui.assessment.Status;
import org.outfall.ui.settings.Settings;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Query;
import org.outfall.ui.web.Texts;

/** Reports as the agency files them. An issued PDF is made once, and from then on only its bytes are given. */
@Singleton
public final class Issues {
    private final Store store;
    private final Contents contents;
    private final Settings settings;
    private final Attachments attachments;

    /** An issued report. One that was imported was not issued here. */
    public record Issue(
            String assessment, int revision, String number, boolean here, Instant at, String by, String sha256) {}

    Issues(Store store, Contents contents, Settings settings, Attachments attachments) {
        this.store = store;
        this.contents = contents;
        this.settings = settings;
        this.attachments = attachments;
    }

    /** The newest first. */
    public List<Issue> of(String assessment) {
        return list("assessment = ?1 order by revision desc", assessment);
    }

    public Optional<Issue> of(Saved saved) {
        return of(saved.assessment().id()).stream()
                .filter(issue -> issue.revision == saved.revision().number())
                .findFirst();
    }

    /** The issue whose PDF has this hash; one from here before an imported one. */
    public Optional<Issue> withHash(String sha256) {
        return list("pdf = ?1 order by id", sha256).stream().min(Comparator.comparing(issue -> !issue.here));
    }

    private List<Issue> list(String query, String value) {
        return store.read(() -> IssueRow.<IssueRow>list(query, value).stream()
                .map(IssueRow::view)
                .toList());
    }

    /** An issued PDF has the size that it was issued on, whatever paper is asked for. */
    public byte[] pdf(Saved saved, @Nullable String paper) {
        Paper size = Query.paper(paper, settings.paper());
        return of(saved)
                .map(issue -> contents.get(issue.sha256))
                .orElseGet(() -> report(saved).pdf(size));
    }

    public String html(Saved saved, @Nullable String paper) {
        return report(saved).html(Query.paper(paper, settings.paper()));
    }

    private Report report(Saved saved) {
        Status status = saved.revision().status();
        return of(saved)
                .map(issue -> report(saved, status, issue.at, issue.number, issue.by))
                .orElseGet(() -> report(saved, status, saved.revision().savedAt(), "", ""));
    }

    private Report report(Saved saved, Status status, Instant date, String number, String issuer) {
        List<Filing.Enclosure> enclosures = attachments.of(saved.assessment().id()).stream()
                .filter(each ->
                        !each.withdrawn() && (number.isEmpty() || !each.at().isAfter(date)))
                .map(each -> new Filing.Enclosure(each.name(), each.sha256()))
                .toList();
        String label = status == Status.DRAFT || status.wasIssued() ? status.label() : "Draft, " + status.id();
        return saved.report(new Filing(
                date.atZone(ZoneId.systemDefault()),
                saved.record(),
                label,
                number,
                issuer,
                of(saved.assessment().id()).stream()
                        .filter(earlier -> earlier.revision < saved.revision().number())
                        .map(Issue::number)
                        .findFirst()
                        .orElse(""),
                settings.agency(),
                settings.logo(),
                enclosures));
    }

    /** Within a write, gives a revision the next number and stores its PDF. */
    Issue make(Saved saved, String issuer) {
        IssueRow row = row(saved.assessment().id(), saved.revision().number(), Store.now(), issuer);
        row.series = settings.numbering()
                .replace(
                        "{year}",
                        String.valueOf(
                                row.issuedAt.atZone(ZoneId.systemDefault()).getYear()));
        row.serial = IssueRow.<IssueRow>find("series = ?1 order by serial desc", row.series)
                .firstResultOptional()
                .map(last -> last.serial)
                .orElse(0);
        do {
            row.number = row.series.replace("{n}", String.format(Locale.ROOT, "%04d", ++row.serial));
        } while (IssueRow.count("ownNumber", row.number) > 0);
        row.ownNumber = row.number;
        row.pdf = contents.keep(
                report(saved, Status.ISSUED, row.issuedAt, row.number, issuer).pdf(settings.paper()));
        row.persist();
        return row.view();
    }

    /** Within a write, keeps a report that was issued elsewhere. */
    public void adopt(String assessment, Issue issue, byte[] pdf) {
        IssueRow row = row(assessment, issue.revision, issue.at, issue.by);
        row.number = Texts.stored(issue.number, 100);
        row.pdf = contents.keep(pdf);
        row.persist();
    }

    private IssueRow row(String assessment, int revision, Instant at, String by) {
        IssueRow row = new IssueRow();
        row.id = store.nextId(IssueRow.class);
        row.assessment = assessment;
        row.revision = revision;
        row.issuedAt = at;
        row.issuedBy = Texts.listed(by);
        return row;
    }
}
