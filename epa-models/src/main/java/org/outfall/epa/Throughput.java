package org.outfall.epa;

import org.outfall.api.Value;

/**
 * How much of a chemical passes through the sites that use it.
 *
 * @param dailyUse in kg/site-day
 * @param days the days of operation in a year
 * @param sites the number of sites
 */
public record Throughput(Value dailyUse, Value days, Value sites) {
    public Throughput {
        dailyUse = dailyUse.as("Q_chem_day");
        days = days.as("TIME_operating");
        sites = sites.as("N_sites");
    }
}
