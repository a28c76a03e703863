package org.outfall.core.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outfall.api.Figures;

/**
 * Two people's changes to one document, put together.
 *
 * @param document every change of both; where both changed one value, ours
 * @param theirs each value that they changed
 */
public record Merge(InputDocument document, List<Change> theirs) {
    /**
     * One value that the other person changed.
     *
     * @param field named as in a {@link Problem}
     * @param contested true if we changed it too, to something else
     */
    public record Change(String field, String text, boolean contested) {}

    /** Merges two documents that were both edited from the base. */
    public static Merge of(InputDocument base, InputDocument ours, InputDocument theirs) {
        Sides<InputDocument> all = new Sides<>(base, ours, theirs, new ArrayList<>());
        Sides<TitleBlock> blocks = all.map(InputDocument::titleBlock);
        TitleBlock block = new TitleBlock(
                blocks.text("title", TitleBlock::title),
                blocks.text("reference", TitleBlock::reference),
                blocks.text("preparer", TitleBlock::preparer),
                blocks.text("agency", TitleBlock::agency));
        InputDocument merged = new InputDocument(
                ours.method(),
                block,
                all.text("defaults", InputDocument::defaults),
                entries(all.map(InputDocument::inputs)),
                texts("reasons.", all.map(InputDocument::reasons)),
                all.map(InputDocument::analyses).pick("analyses", asked -> asked.isEmpty() ? "" : "other analyses"),
                List.of());
        return new Merge(Blanks.removedFrom(merged), List.copyOf(all.changes));
    }

    private static Map<String, Entry> entries(Sides<Map<String, Entry>> all) {
        Map<String, Entry> merged = new LinkedHashMap<>();
        for (String id : all.keys(entries -> entries)) {
            boolean table = all.each().anyMatch(entries -> entries.get(id) instanceof Entry.Rows);
            merged.put(
                    id,
                    table
                            ? new Entry.Rows(rows(id, all.map(entries -> Entry.rowsOf(entries.get(id)))))
                            : new Entry.Typed(all.text(id, entries -> Entry.textOf(entries.get(id)))));
        }
        return merged;
    }

    /** Rows are matched by position, which is sound only while nobody has removed one. */
    private static List<Map<String, String>> rows(String id, Sides<List<Map<String, String>>> tables) {
        int common = tables.base.size();
        if (!keepsItsRows(tables.base, tables.ours) || !keepsItsRows(tables.base, tables.theirs)) {
            return tables.pick(
                    id, rows -> "a table of " + Figures.exact(rows.size()) + (rows.size() == 1 ? " row" : " rows"));
        }
        List<Map<String, String>> merged = new ArrayList<>();
        for (int i = 0; i < common; i++) {
            int index = i;
            merged.add(texts(id + "." + (i + 1) + ".", tables.map(rows -> rows.get(index))));
        }
        List<Map<String, String>> added = tables.theirs.subList(common, tables.theirs.size());
        List<Map<String, String>> addedByUs = tables.ours.subList(common, tables.ours.size());
        merged.addAll(added);
        if (!added.isEmpty()) {
            tables.changes.add(new Change(
                    id, Figures.exact(added.size()) + (added.size() == 1 ? " more row" : " more rows"), false));
        }
        if (!addedByUs.equals(added)) {
            merged.addAll(addedByUs);
        }
        return merged;
    }

    /** A changed row that equals a later row of the base has moved up, past one that was removed. */
    private static boolean keepsItsRows(List<Map<String, String>> base, List<Map<String, String>> edited) {
        Map<Map<String, String>, Integer> last = new HashMap<>();
        IntStream.range(0, base.size()).forEach(i -> last.put(base.get(i), i));
        return edited.size() >= base.size()
                && IntStream.range(0, base.size())
                        .allMatch(i -> edited.get(i).equals(base.get(i)) || last.getOrDefault(edited.get(i), -1) < i);
    }

    private static Map<String, String> texts(String prefix, Sides<Map<String, String>> maps) {
        Map<String, String> merged = new LinkedHashMap<>();
        maps.keys(map -> map)
                .forEach(key -> merged.put(key, maps.text(prefix + key, map -> map.getOrDefault(key, ""))));
        return merged;
    }

    /** The same part of the three documents. */
    private record Sides<T>(T base, T ours, T theirs, List<Change> changes) {
        <U> Sides<U> map(Function<T, U> part) {
            return new Sides<>(part.apply(base), part.apply(ours), part.apply(theirs), changes);
        }

        Stream<T> each() {
            return Stream.of(ours, theirs, base);
        }

        List<String> keys(Function<T, Map<String, ?>> part) {
            return each().flatMap(side -> part.apply(side).keySet().stream())
                    .distinct()
                    .toList();
        }

        String text(String field, Function<T, String> part) {
            return map(part).pick(field, text -> text);
        }

        T pick(String field, Function<T, String> words) {
            if (theirs.equals(base) || theirs.equals(ours)) {
                return ours;
            }
            boolean contested = !ours.equals(base);
            changes.add(new Change(field, words.apply(theirs), contested));
            return contested ? ours : theirs;
        }
    }
}
