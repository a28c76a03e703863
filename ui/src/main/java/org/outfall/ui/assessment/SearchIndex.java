package org.outfall.ui.assessment;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outfall.ui.audit.Audit;
import org.outfall.ui.store.Store;

/**
 * A copy in memory of what assessments are found by, since H2 needs half a second to look through 100,000. Before each
 * use it reads again those that the audit log has named since, so it is right whichever node made the change.
 */
@Singleton
final class SearchIndex {
    private static final String ENTRIES = "select id, method, status, archived, updatedAt, words from AssessmentRow";
    private static final Comparator<Entry> NEWEST_FIRST =
            Comparator.comparing(Entry::updatedAt).reversed().thenComparing(Entry::id);

    private final Store store;
    private final Audit audit;
    private List<Entry> entries = List.of();
    private Optional<Audit.Line> seen = Optional.empty();

    record Entry(String id, String method, Status status, boolean archived, Instant updatedAt, String words) {
        Entry {
            method = method.intern();
        }
    }

    SearchIndex(Store store, Audit audit) {
        this.store = store;
        this.audit = audit;
    }

    /** Every assessment, the most recently saved first. The list never changes. */
    List<Entry> current() {
        // The connection is taken before the lock, so that whoever holds the lock never waits for one.
        return store.read(() -> {
            Optional<Audit.Line> newest = audit.newest();
            synchronized (this) {
                if (newest.isEmpty() || !newest.equals(seen)) {
                    entries = seen.flatMap(audit::subjectsAfter)
                            .map(this::withChanged)
                            .orElseGet(SearchIndex::all);
                    seen = newest;
                }
                return entries;
            }
        });
    }

    private static List<Entry> all() {
        try (Stream<Entry> rows = query(ENTRIES).getResultStream()) {
            return rows.sorted(NEWEST_FIRST).toList();
        }
    }

    private List<Entry> withChanged(Set<String> ids) {
        List<Entry> changed =
                query(ENTRIES + " where id in :ids").setParameter("ids", ids).getResultList();
        return Stream.concat(changed.stream(), entries.stream().filter(entry -> !ids.contains(entry.id)))
                .sorted(NEWEST_FIRST)
                .toList();
    }

    private static jakarta.persistence.TypedQuery<Entry> query(String text) {
        return AssessmentRow.getEntityManager().createQuery(text, Entry.class);
    }
}
