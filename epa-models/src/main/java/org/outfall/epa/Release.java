package org.outfall.epa;

import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.KG_PER_YEAR;

import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Remark;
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

    /** Settles the days of release, which the models leave as a number of containers that need not be whole. */
    public static final Remark WHOLE_CONTAINERS = Remark.ruling(
            "EPA-R1",
            "With fewer containers a year than operating days, one is emptied a day, on that many days, rounded to the"
                    + " nearest whole day and at least one. Otherwise the daily use applies on every operating day.");

    /** The days on which something happens that happens less than once a day, from its count in a year. */
    public static final Equation WHOLE_DAYS =
            DAYS.is("max(1, round(N_events))", WHOLE_CONTAINERS.citation()).empirical();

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
