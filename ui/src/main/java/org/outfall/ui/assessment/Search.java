package org.outfall.ui.assessment;

import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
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
    private final SearchIndex index;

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

    Search(Store store, SearchIndex index) {
        this.store = store;
        this.index = index;
    }

    public Found find(Terms terms) {
        Predicate<SearchIndex.Entry> wanted = entry -> entry.archived() == terms.archived
                && (terms.method.isEmpty() || entry.method().equals(terms.method))
                && (terms.status == null || entry.status() == terms.status);
        for (String word : Arrays.stream(folded(terms.text).strip().split(" +", -1))
                .limit(MOST_WORDS)
                .toList()) {
            wanted = wanted.and(entry -> entry.words().contains(word));
        }
        List<SearchIndex.Entry> found = index.current().stream().filter(wanted).toList();
        List<String> ids = found.stream()
                .skip((terms.page - 1L) * terms.size)
                .limit(terms.size)
                .map(SearchIndex.Entry::id)
                .toList();
        List<Assessment> items = store.read(() -> AssessmentRow.<AssessmentRow>list("id in ?1", ids).stream()
                .map(AssessmentRow::view)
                .sorted(Comparator.comparingInt(item -> ids.indexOf(item.id())))
                .toList());
        return new Found(terms, items, found.size());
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
