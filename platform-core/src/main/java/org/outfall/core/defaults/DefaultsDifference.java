package org.outfall.core.defaults;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A value that two versions give differently. A side is empty where its version lacks the value. */
public record DefaultsDifference(
        String label, String before, String beforeCitation, String after, String afterCitation) {
    public static List<DefaultsDifference> between(Defaults from, Defaults to) {
        Map<List<String>, DefaultsItem> before = DefaultsItem.allOf(from);
        Map<List<String>, DefaultsItem> after = DefaultsItem.allOf(to);
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(id -> of(Optional.ofNullable(before.get(id)), Optional.ofNullable(after.get(id))))
                .filter(each -> each.changesValue() || !each.beforeCitation.equals(each.afterCitation))
                .toList();
    }

    private static DefaultsDifference of(Optional<DefaultsItem> before, Optional<DefaultsItem> after) {
        return new DefaultsDifference(
                after.or(() -> before).orElseThrow().label(),
                before.map(DefaultsItem::printed).orElse(""),
                before.map(DefaultsItem::citation).orElse(""),
                after.map(DefaultsItem::printed).orElse(""),
                after.map(DefaultsItem::citation).orElse(""));
    }

    /** False where only the citation differs. */
    public boolean changesValue() {
        return !before.equals(after);
    }
}
