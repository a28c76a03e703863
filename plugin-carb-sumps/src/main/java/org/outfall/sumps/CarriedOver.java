package org.outfall.sumps;

import static org.outfall.sumps.Inputs.CARRIED_TOG;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.outfall.api.Worksheet;

/** An estimate from an earlier inventory, for a district that did not report its sumps. */
final class CarriedOver {
    private static final String NAME = "Carried over";

    private CarriedOver() {}

    static Source of(Worksheet row, Gazetteer places, Emissions.Factors factors) {
        Gazetteer.Site site = places.site(row);
        return new Source(NAME, NAME, site, null, Emissions.fromAnnualTog(row, row.value(CARRIED_TOG), factors));
    }

    static void warnOfDoubleCounting(Worksheet sheet, List<Source> sources) {
        Set<Gazetteer.Site> withSumps =
                sources.stream().filter(Source::isSump).map(Source::site).collect(Collectors.toSet());
        sources.stream()
                .filter(source -> !source.isSump() && source.site().hasCounty() && withSumps.contains(source.site()))
                .forEach(
                        source -> sheet.warn(
                                source.site().county()
                                        + " has both sumps and a carried-over estimate. Both are counted, so check that they do not cover the same sumps."));
    }
}
