package org.outfall.epa;

import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.KG_PER_YEAR;

import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * A release to the environment from one source.
 *
 * @param daily from one site on a day of release
 * @param days the days of release in a year
 * @param annual from all sites in a year
 */
public record Release(Value daily, Value days, Value annual) {
    /** The left side of any release equation. */
    public static final Quantity DAILY = Quantity.of("daily", "Daily release", "Elocal", KG_PER_SITE_DAY);

    /** The days of release. */
    public static final Quantity DAYS = Quantity.of("days", "Days of release", "TIME_release", DAYS_PER_YEAR);

    /** The equation for the yearly total, citing the place where a scenario states it. */
    public static Equation annual(Citation citation) {
        return Quantity.of("annual", "Annual release, all sites", "E_annual", KG_PER_YEAR)
                .is("Elocal * TIME_release * N_sites", citation);
    }

    /** Completes a release by an equation from {@link #annual(Citation)}. */
    public static Release of(Worksheet part, Equation annual, Value daily, Value days, Value sites) {
        return new Release(
                daily, days, part.compute(annual, daily.as("Elocal"), days.as("TIME_release"), sites.as("N_sites")));
    }
}
