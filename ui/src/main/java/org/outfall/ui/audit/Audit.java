package org.outfall.ui.audit;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.outfall.core.input.Wording;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Texts;

/** Lines are only ever added, each in the transaction of its change. Each line's hash covers the line before it. */
@Singleton
public final class Audit {
    public static final int PAGE = 100;
    private static final int LONGEST_DETAIL = 2000;
    private static final int MOST_FOLLOWED = 2000;

    private final Store store;
    private final Visitor visitor;

    public record Line(long id, Instant at, String by, String action, String subject, String detail, String hash) {
        /** No part can hold a line break, so two different lines never give the same text. */
        String hashAfter(String previous) {
            return Hashes.sha256(
                    String.join("\n", previous, String.valueOf(id), at.toString(), by, action, subject, detail));
        }

        /** The page of its subject, if that is an assessment; or empty. */
        public String link() {
            return subject.matches("\\w{12}") ? "/assessments/" + subject + "/history" : "";
        }
    }

    Audit(Store store, Visitor visitor) {
        this.store = store;
        this.visitor = visitor;
    }

    /** Adds a line about an assessment, by its id, or about whatever else the subject names. */
    public void record(String action, String subject, String detail) {
        recordAs(visitor.person().signature(), action, subject, detail);
    }

    public void recordAs(String who, String action, String subject, String detail) {
        store.change(() -> {
            Optional<Line> last = newest();
            AuditRow row = new AuditRow();
            row.id = last.map(line -> line.id + 1).orElse(1L);
            row.madeAt = Store.now();
            row.madeBy = Texts.listed(who);
            row.action = action;
            row.subject = Texts.listed(subject);
            row.detail = Texts.stored(detail, LONGEST_DETAIL);
            row.hash = row.view().hashAfter(last.map(line -> line.hash).orElse(""));
            row.persist();
        });
    }

    /**
     * A page of lines, the newest first.
     *
     * @param subject empty for all
     */
    public List<Line> before(long id, String subject) {
        return store.read(() -> (subject.isEmpty()
                        ? AuditRow.<AuditRow>find("id < ?1 order by id desc", id)
                        : AuditRow.<AuditRow>find(
                                "id < ?1 and subject = ?2 order by id desc", id, Wording.oneLine(subject)))
                .page(0, PAGE).list().stream().map(AuditRow::view).toList());
    }

    /** The last line; none in a new database. */
    public Optional<Line> newest() {
        return store.read(() -> AuditRow.<AuditRow>find("order by id desc")
                .firstResultOptional()
                .map(AuditRow::view));
    }

    /** What has changed since a line. It is empty if the log no longer holds that line, or has many more. */
    public Optional<Set<String>> subjectsAfter(Line line) {
        List<AuditRow> since = store.read(() -> AuditRow.<AuditRow>find("id >= ?1 order by id", line.id)
                .page(0, MOST_FOLLOWED)
                .list());
        return since.isEmpty()
                        || since.size() == MOST_FOLLOWED
                        || !since.get(0).hash.equals(line.hash)
                ? Optional.empty()
                : Optional.of(since.stream().skip(1).map(row -> row.subject).collect(Collectors.toSet()));
    }

    /** The newest line that does not follow from the one before it, if there is one. */
    public Optional<Line> firstBreak() {
        Line later = null;
        for (List<Line> page = before(Long.MAX_VALUE, "");
                !page.isEmpty();
                page = before(page.get(page.size() - 1).id, "")) {
            for (Line line : page) {
                if (later != null && !later.hashAfter(line.hash).equals(later.hash)) {
                    return Optional.of(later);
                }
                later = line;
            }
        }
        return Optional.ofNullable(later).filter(first -> !first.hashAfter("").equals(first.hash));
    }
}
