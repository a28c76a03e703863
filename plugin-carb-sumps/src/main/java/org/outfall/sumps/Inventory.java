package org.outfall.sumps;

import static org.outfall.api.Reason.because;
import static org.outfall.sumps.Inputs.TONS_PER_YEAR;
import static org.outfall.sumps.Totals.ALPHABETICAL;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outfall.api.Named;
import org.outfall.api.Quantity;
import org.outfall.api.Worksheet;

/** The sources as Table II lays an inventory out: by air basin and county, under the category's codes. */
final class Inventory {
    private static final Named ROWS = Named.of("inventory", "Inventory");
    private static final Named CODES = Named.of("codes", "Inventory codes");
    private static final Quantity OTHER_POLLUTANTS =
            Quantity.of("other_pollutants", "CO, NOx, SOx and PM", "E_other", TONS_PER_YEAR);
    private static final Comparator<Gazetteer.Site> ORDER = Comparator.comparing(Gazetteer.Site::basin, ALPHABETICAL)
            .thenComparing(Gazetteer.Site::county, ALPHABETICAL);

    private Inventory() {}

    static void record(Worksheet sheet, List<Source> sources) {
        for (List<String> key : sheet.keys(CODES.id())) {
            Worksheet row = sheet.addRow(CODES, key.get(0));
            row.lookUp(CODES.id(), row.label(Named.of("name", "Name"), key.get(0)))
                    .text("code", Named.of("code", "Code"));
        }
        sheet.constant(OTHER_POLLUTANTS);
        sources.stream()
                .collect(Collectors.groupingBy(Source::site, () -> new TreeMap<>(ORDER), Collectors.toList()))
                .forEach((site, members) -> record(sheet.addRow(ROWS, site.county()), site, members));
    }

    private static void record(Worksheet row, Gazetteer.Site site, List<Source> members) {
        row.label(Inputs.AIR_BASIN, site.basin());
        row.label(Inputs.COUNTY, site.county());
        if (members.stream().anyMatch(Source::isSump)) {
            row.compute(Totals.AREA, Source.areas(members));
        } else {
            row.leaveBlank(
                    Totals.AREA.quantity(),
                    because("The estimate is carried over, so its area is not known.", Totals.AREA.citation()));
        }
        Emissions.sumOfTog(row, members);
    }
}
