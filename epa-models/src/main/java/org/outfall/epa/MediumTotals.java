package org.outfall.epa;

import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.KG_PER_YEAR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.outfall.api.Chart;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** What each medium receives: at least its own releases, and at most those too that a scenario leaves open. */
public final class MediumTotals {
    private final Equation daily;
    private final Equation annual;

    /** Declares the totals of a scenario, citing its ground for them. */
    public MediumTotals(Citation citation) {
        daily = Quantity.of("daily", "Least if its sources coincide", "Elocal_medium", KG_PER_SITE_DAY)
                .is("sum(Elocal)", citation);
        annual = Quantity.of("annual", "Least in a year", "E_medium", KG_PER_YEAR)
                .is("sum(E_annual)", citation);
    }

    /** Every equation that this may use. */
    public List<Equation> equations() {
        return List.of(daily, annual);
    }

    /**
     * Records the parts {@code medium.ID}, which media.html shows, and adds their chart to the conclusion.
     *
     * @return the most that each medium receives in a year
     */
    public Map<Destination, Value> record(Worksheet sheet, List<ReleasePoint> points) {
        Map<Destination, Value> most = new EnumMap<>(Destination.class);
        for (Destination medium : Destination.values()) {
            List<Release> certain = points.stream()
                    .filter(point -> point.media().equals(List.of(medium)))
                    .map(ReleasePoint::typical)
                    .toList();
            List<Release> possible = points.stream()
                    .filter(point -> point.media().contains(medium))
                    .map(ReleasePoint::worst)
                    .toList();
            if (!possible.isEmpty()) {
                Worksheet part = sheet.part("medium." + medium.id(), medium.label());
                part.compute(daily, Series.of("Elocal", certain, Release::daily));
                part.compute(
                        daily.named("daily_max", "Most on one day"), Series.of("Elocal", possible, Release::daily));
                part.compute(annual, Series.of("E_annual", certain, Release::annual));
                most.put(
                        medium,
                        part.compute(
                                annual.named("annual_max", "Most in a year"),
                                Series.of("E_annual", possible, Release::annual)));
            }
        }
        sheet.chart(new Chart.Bars(
                "The most that each medium may receive",
                most.entrySet().stream()
                        .map(total -> new Chart.Bar(total.getKey().label(), total.getValue()))
                        .toList()));
        return most;
    }
}
