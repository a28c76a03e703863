package org.outfall.sumps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.outfall.api.Chart;
import org.outfall.api.Figures;
import org.outfall.api.Worksheet;

/** What a reviewer reads first: the totals, and where most comes from. */
final class Conclusion {
    private static final int MOST_BARS = 6;

    private Conclusion() {}

    static void draw(Worksheet sheet, List<Source> sources, Totals totals) {
        Emissions all = totals.all();
        sheet.conclude(
                "Emissions from " + whatIsCounted(sources)
                        + " come to {} of reactive organic gases (ROG), which is {}.",
                all.rogDaily(),
                all.rogAnnual());
        sheet.conclude("Total organic gases (TOG) come to {}.", all.togAnnual());
        sheet.headline("Reactive organic gases, daily", all.rogDaily());
        sheet.headline("Reactive organic gases, annual", all.rogAnnual());
        sheet.headline("Total organic gases, annual", all.togAnnual());
        sheet.headline("Sumps counted", totals.sumps());
        sheet.chart(chart(sources, totals));
    }

    private static String whatIsCounted(List<Source> sources) {
        long sumps = sources.stream().filter(Source::isSump).count();
        long carried = sources.size() - sumps;
        String estimates = counted(carried, "carried-over estimate");
        if (carried == 0) {
            return counted(sumps, "sump");
        }
        return sumps == 0 ? estimates : counted(sumps, "sump") + " and " + estimates;
    }

    private static String counted(long count, String noun) {
        return Figures.exact((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** By the widest grouping that has more than one member. */
    private static Chart chart(List<Source> sources, Totals totals) {
        if (totals.byCounty().size() > 1) {
            return largest("county", bars(totals.byCounty()));
        }
        if (totals.byFacility().size() > 1) {
            return largest("facility", bars(totals.byFacility()));
        }
        return largest(
                "source",
                sources.stream()
                        .map(source ->
                                new Chart.Bar(source.name(), source.emissions().togAnnual()))
                        .toList());
    }

    private static List<Chart.Bar> bars(Map<String, Emissions> groups) {
        return groups.entrySet().stream()
                .map(group -> new Chart.Bar(group.getKey(), group.getValue().togAnnual()))
                .toList();
    }

    private static Chart largest(String kind, List<Chart.Bar> bars) {
        return new Chart.Bars(
                "TOG by " + kind + (bars.size() > MOST_BARS ? ", the " + MOST_BARS + " largest" : ""),
                bars.stream()
                        .sorted(Comparator.comparingDouble(
                                        (Chart.Bar bar) -> bar.value().forWording())
                                .reversed())
                        .limit(MOST_BARS)
                        .toList());
    }
}
