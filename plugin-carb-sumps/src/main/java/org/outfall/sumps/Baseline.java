package org.outfall.sumps;

import static org.outfall.api.Reason.because;
import static org.outfall.sumps.Inputs.SQUARE_FEET;
import static org.outfall.sumps.Inputs.TONS_PER_YEAR;
import static org.outfall.sumps.Publication.CARB;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outfall.api.Citation;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Sets each county's emissions beside those of Table II, the 1991 inventory. */
final class Baseline {
    static final String TABLE = "baseline";

    private static final Named ROWS = Named.of(TABLE, "Comparison with 1991");
    private static final Citation RULING = Publication.BASELINE.citation();
    private static final Quantity AREA_1991 = Quantity.of("area_1991", "Sump area in 1991", "A_1991", SQUARE_FEET);
    private static final Quantity TOG_1991 = Quantity.of("tog_1991", "TOG in 1991", "TOG_1991", TONS_PER_YEAR);

    private static final Equation DIFFERENCE = Quantity.of("difference", "Difference from 1991", "ΔTOG", TONS_PER_YEAR)
            .is("TOG_year - TOG_1991", RULING);
    private static final Equation SHARE =
            Quantity.of("share_of_1991", "Share of 1991", "P", Unit.of("%")).is("100 * TOG_year / TOG_1991", RULING);
    private static final Equation TOTAL_AREA = AREA_1991.is("sum(A_i)", CARB.at("Table II"));
    private static final Equation TOTAL_TOG = TOG_1991.is("sum(TOG_i)", CARB.at("Table II"));

    static final List<Equation> EQUATIONS = List.of(DIFFERENCE, SHARE, TOTAL_AREA, TOTAL_TOG);

    private Baseline() {}

    static void compare(Worksheet sheet, Map<String, Emissions> byCounty) {
        sheet.mention(Publication.BASELINE);
        if (byCounty.containsKey("Ventura")) {
            sheet.mention(Publication.VENTURA);
        }
        List<Value> areas = new ArrayList<>();
        List<Value> tonnages = new ArrayList<>();
        for (List<String> key : sheet.keys(TABLE)) {
            String county = key.get(0);
            Worksheet row = sheet.addRow(ROWS, county);
            DefaultsRow printed = row.lookUp(TABLE, row.label(Inputs.COUNTY, county));
            printed.text("air_basin", Inputs.AIR_BASIN);
            areas.add(printed.value("area", AREA_1991));
            Value then = printed.value("tog", TOG_1991);
            tonnages.add(then);
            Optional.ofNullable(byCounty.get(county)).ifPresent(now -> compare(row, now.togAnnual(), then));
        }
        sheet.compute(TOTAL_AREA, new Series("A_i", areas));
        sheet.compute(TOTAL_TOG, new Series("TOG_i", tonnages));
    }

    private static void compare(Worksheet row, Value countyTotal, Value then) {
        Value now = row.choose(
                Emissions.TOG_ANNUAL, countyTotal, because("This is the county’s total in this assessment.", RULING));
        row.compute(DIFFERENCE, now, then);
        if (then.isAbove(0)) {
            row.compute(SHARE, now, then);
        } else {
            row.leaveBlank(SHARE.quantity(), because("The county had no emissions in 1991.", RULING, then));
        }
    }
}
