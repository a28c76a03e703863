package org.outfall.oilwell;

import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.KG_PER_YEAR;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Worksheet;
import org.outfall.epa.Release;

/** What each medium receives: at least its own releases, and at most those too that the publication leaves open. */
final class MediumTotals {
    private static final Citation RULING = Publication.UNCERTAIN_MEDIA.citation();
    private static final Equation DAILY = Quantity.of(
                    "daily", "Least on an operating day", "Elocal_medium", KG_PER_SITE_DAY)
            .is("sum(Elocal)", RULING);
    private static final Equation ANNUAL =
            Quantity.of("annual", "Least in a year", "E_medium", KG_PER_YEAR).is("sum(E_annual)", RULING);

    static final List<Equation> EQUATIONS = List.of(DAILY, ANNUAL);

    private MediumTotals() {}

    static void record(Worksheet sheet, Releases releases) {
        for (Destination medium : Destination.values()) {
            Worksheet part = sheet.part("medium." + medium.id(), medium.label());
            List<Release> certain = select(releases, source -> source.media().equals(List.of(medium)));
            List<Release> possible = select(releases, source -> source.media().contains(medium));
            part.compute(DAILY, Series.of("Elocal", certain, Release::daily));
            part.compute(DAILY.named("daily_max", "Most on one day"), Series.of("Elocal", possible, Release::daily));
            part.compute(ANNUAL, Series.of("E_annual", certain, Release::annual));
            part.compute(
                    ANNUAL.named("annual_max", "Most in a year"), Series.of("E_annual", possible, Release::annual));
        }
    }

    private static List<Release> select(Releases releases, Predicate<ReleaseSource> test) {
        return Arrays.stream(ReleaseSource.values())
                .filter(test)
                .map(releases::from)
                .toList();
    }
}
