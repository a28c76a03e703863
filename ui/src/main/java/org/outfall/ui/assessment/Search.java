package org.outfall.ui.assessment;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.Wording;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Texts;

/** Lists assessments, the most recently saved first. */
@Singleton
public final class Search {
    private static final int MOST_WORDS = 8;
    private static final int LONGEST_WORDS = 2000;

    private final Store store;

    /**
     * What to list.
     *
     * @param text words that must each occur in the title, reference, preparer, method or id
     * @param method the id of the one method to list; or empty
     * @param status that of the latest revision; or null for any
     * @param page counted from 1
     */
    public record Terms(
            String text, String method, @Nullable Status status, boolean archived, int page, int size) {
        /** A page of one method's assessments. */
        public static Terms ofMethod(String method, int page, int size) {
            return new Terms("", method, null, false, page, size);
        }
    }

    /** One page of what was found. */
    public record Found(Terms terms, List<Assessment> items, long total) {
        public boolean hasMore() {
            return (long) terms.page * terms.size < total;
        }
    }

    Search(Store store) {
        this.store = store;
    }

    public Found find(Terms terms) {
        List<Object> values = new ArrayList<>(List.of(terms.archived));
        StringBuilder where = new StringBuilder("archived = ?1");
        if (!terms.method.isEmpty()) {
            values.add(Wording.oneLine(terms.method));
            where.append(" and method = ?2");
        }
        if (terms.status != null) {
            values.add(terms.status);
            where.append(" and status = ?").append(values.size());
        }
        Arrays.stream(folded(terms.text).split(" +", -1))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .forEach(word -> {
                    values.add("%" + word.replaceAll("[!%_]", "!$0") + "%");
                    where.append(" and words like ?").append(values.size()).append(" escape '!'");
                });
        return store.read(() -> {
            PanacheQuery<AssessmentRow> query =
                    AssessmentRow.find(where + " order by updatedAt desc, id", values.toArray());
            List<Assessment> items = query.page(terms.page - 1, terms.size).list().stream()
                    .map(AssessmentRow::view)
                    .toList();
            return new Found(terms, items, query.count());
        });
    }

    /** The groups within which the method's saved assessments can be ranked. */
    public List<String> rankGroups(String method) {
        return store.read(() -> AssessmentRow.getEntityManager()
                .createQuery(
                        "select distinct rankGroup from AssessmentRow where method = ?1 and rankGroup <> '' and not archived order by 1",
                        String.class)
                .setParameter(1, method)
                .getResultList());
    }

    /** The most recently saved of one group. */
    public List<Assessment> inRankGroup(String method, String group, int most) {
        return store.read(() -> AssessmentRow.<AssessmentRow>find(
                        "method = ?1 and rankGroup = ?2 and not archived order by updatedAt desc",
                        method,
                        Wording.oneLine(group))
                .page(0, most)
                .list()
                .stream()
                .map(AssessmentRow::view)
                .toList());
    }

    static String wordsOf(AssessmentRow row, String preparer) {
        return Texts.stored(
                folded(String.join(
                        " ",
                        row.id,
                        row.reportNumber,
                        row.title,
                        row.reference,
                        Texts.listed(preparer),
                        row.method,
                        row.methodTitle)),
                LONGEST_WORDS);
    }

    /** Without case or accents, so that "munoz" finds "Muñoz". */
    static String folded(String text) {
        return Normalizer.normalize(Wording.oneLine(text), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
