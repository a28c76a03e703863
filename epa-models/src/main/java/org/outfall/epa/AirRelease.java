package org.outfall.epa;

import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * The vapour that one activity releases.
 *
 * @param rate from {@link VaporGeneration}
 * @param hours of the activity in a day
 */
public record AirRelease(Estimates rate, Value hours, Release typical, Release worst) {
    private static final Equation DAILY =
            Release.DAILY.is("G * TIME_activity * 3600 / 1000", REFERENCE.at("Eq. B-2, B-4 and B-6"));

    /** Every equation that this may use, beside the one for the yearly total. */
    public static final List<Equation> EQUATIONS = List.of(DAILY);

    /**
     * Records {@code daily} and {@code annual} for each case on a part.
     *
     * @param annual from {@link Release#annual(Citation)}
     */
    public static AirRelease of(Worksheet part, Equation annual, Estimates rate, Value hours, Value days, Value sites) {
        Estimates daily = Estimates.of(
                estimate -> part.compute(estimate.of(DAILY), rate.in(estimate), hours.as("TIME_activity")));
        return new AirRelease(
                rate,
                hours,
                Release.of(part, Estimate.TYPICAL.of(annual), daily.typical(), days, sites),
                Release.of(part, Estimate.WORST.of(annual), daily.worst(), days, sites));
    }
}
