package org.outfall.sumps;

import static org.outfall.sumps.Inputs.REACTIVE_FRACTION;
import static org.outfall.sumps.Inputs.TONS_PER_YEAR;
import static org.outfall.sumps.Publication.CARB;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** One emission rate in the three measures that an inventory uses. */
record Emissions(Value rogDaily, Value rogAnnual, Value togAnnual) {
    static final Quantity ROG_DAILY = Quantity.of("rog_daily", "ROG a day", "ROG_day", Unit.of("lb/day"));
    static final Quantity ROG_ANNUAL = Quantity.of("rog_annual", "ROG a year", "ROG_year", TONS_PER_YEAR);
    static final Quantity TOG_ANNUAL = Quantity.of("tog_annual", "TOG a year", "TOG_year", TONS_PER_YEAR);

    private static final Citation CONVERSIONS = Publication.CONVERSIONS.citation();
    private static final Equation ANNUAL_FROM_DAILY = ROG_ANNUAL.is("ROG_day * D_year / W_ton", CONVERSIONS);
    private static final Equation DAILY_FROM_ANNUAL = ROG_DAILY.is("ROG_year * W_ton / D_year", CONVERSIONS);
    private static final Equation TOTAL_FROM_REACTIVE = TOG_ANNUAL.is("ROG_year / FROG", CARB.at("Table II"));
    private static final Equation REACTIVE_FROM_TOTAL = ROG_ANNUAL.is("TOG_year * FROG", CARB.at("Table II"));

    private static final Citation ADDED = CARB.at("sample calculations");
    private static final Equation DAILY_SUM = ROG_DAILY.is("sum(ROG_i)", ADDED);
    private static final Equation TOG_SUM = TOG_ANNUAL.is("sum(TOG_i)", ADDED);

    static final List<Equation> EQUATIONS =
            List.of(ANNUAL_FROM_DAILY, DAILY_FROM_ANNUAL, TOTAL_FROM_REACTIVE, REACTIVE_FROM_TOTAL, DAILY_SUM, TOG_SUM);

    /** What converts between the measures. It is read once, for all rows. */
    record Factors(Value daysPerYear, Value poundsPerTon, Value reactive) {
        static Factors of(Worksheet sheet) {
            return new Factors(
                    sheet.constant(Quantity.of("days_per_year", "Days in a year", "D_year", Unit.of("days/yr"))),
                    sheet.constant(
                            Quantity.of("pounds_per_ton", "Pounds in a short ton", "W_ton", Unit.of("lb/short ton"))),
                    sheet.value(REACTIVE_FRACTION));
        }
    }

    static Emissions fromDailyRog(Worksheet row, Value daily, Factors factors) {
        Value annual = annualRog(row, daily, factors);
        return new Emissions(daily, annual, row.compute(TOTAL_FROM_REACTIVE, annual, factors.reactive));
    }

    static Emissions fromAnnualTog(Worksheet row, Value tog, Factors factors) {
        Value annual = row.compute(REACTIVE_FROM_TOTAL, tog, factors.reactive);
        return new Emissions(
                row.compute(DAILY_FROM_ANNUAL, annual, factors.poundsPerTon, factors.daysPerYear), annual, tog);
    }

    static Emissions sum(Worksheet sheet, List<Source> sources, Factors factors) {
        Value daily = sheet.compute(DAILY_SUM, Series.of("ROG_i", sources, source -> source.emissions().rogDaily));
        return new Emissions(daily, annualRog(sheet, daily, factors), sumOfTog(sheet, sources));
    }

    static Value sumOfTog(Worksheet sheet, List<Source> sources) {
        return sheet.compute(TOG_SUM, Series.of("TOG_i", sources, source -> source.emissions().togAnnual));
    }

    private static Value annualRog(Worksheet sheet, Value daily, Factors factors) {
        return sheet.compute(ANNUAL_FROM_DAILY, daily, factors.daysPerYear, factors.poundsPerTon);
    }
}
