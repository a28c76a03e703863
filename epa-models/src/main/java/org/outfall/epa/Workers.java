package org.outfall.epa;

import static org.outfall.epa.EpaModels.DAYS_OF_A_YEAR;
import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;
import static org.outfall.epa.EpaModels.HOURS_OF_A_DAY;
import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** How many workers are exposed, and the most that one of them works. */
public final class Workers {
    /** The workers at a site, with no default. */
    public static final NumberParameter PER_SITE = NumberParameter.of(
                    "workers_per_site", "Workers exposed at a site", "N_workers_site", Unit.of("workers/site"))
            .in(Range.atLeast(0).whole());

    /** A worker's days in a year. */
    public static final NumberParameter MOST_DAYS = NumberParameter.of(
                    "worker_days", "A worker’s working days", "TIME_working", DAYS_PER_YEAR)
            .in(DAYS_OF_A_YEAR)
            .byDefault();

    /** A worker's hours in a day. */
    public static final NumberParameter MOST_HOURS = NumberParameter.of(
                    "worker_hours", "A worker’s working hours", "TIME_shift", HOURS_PER_DAY)
            .in(HOURS_OF_A_DAY)
            .byDefault();

    /** The air that a worker breathes. */
    public static final NumberParameter BREATHING_RATE = NumberParameter.of(
                    "breathing_rate", "Breathing rate", "RATE_breathing", Unit.of("m³/h"))
            .in(Range.above(0))
            .byDefault();

    private static final Citation FULL_TIME = REFERENCE.at("section 5.3 of the fragrance document");
    private static final Equation DAYS = Quantity.of("days", "Days of exposure", "TIME_exposure", DAYS_PER_YEAR)
            .is("min(TIME_activity, TIME_working)", FULL_TIME);

    /** Every equation that {@link #days} may use. */
    public static final List<Equation> EQUATIONS = List.of(DAYS);

    private Workers() {}

    /** The equation for the workers of all sites, citing the place where a scenario states it. */
    public static Equation total(Citation citation) {
        return Quantity.of("workers", "Workers exposed, all sites", "N_workers", Unit.of("workers"))
                .is("N_workers_site * N_sites", citation);
    }

    /** Records {@code days} on a part: those of the activity, up to a worker's own. */
    public static Value days(Worksheet part, Value activityDays) {
        return part.compute(DAYS, activityDays.as("TIME_activity"), part.value(MOST_DAYS));
    }
}
