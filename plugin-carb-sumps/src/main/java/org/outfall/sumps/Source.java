package org.outfall.sumps;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Series;
import org.outfall.api.Value;

/**
 * A sump or a carried-over estimate, as it counts in the totals.
 *
 * @param area none for a carried-over estimate
 */
record Source(
        String name,
        String facility,
        Gazetteer.Site site,
        @Nullable Value area,
        Emissions emissions) {
    boolean isSump() {
        return area != null;
    }

    static Series areas(List<Source> sources) {
        return new Series(
                "A",
                sources.stream()
                        .flatMap(source -> Stream.ofNullable(source.area))
                        .toList());
    }
}
