package org.outfall.epa;

import java.util.Arrays;
import java.util.List;
import org.outfall.api.Value;

/**
 * What a worker takes up in one activity, by each route.
 *
 * @param id of the activity; its doses are recorded under {@code dose.ID}
 */
public record Exposure(String id, String label, Value days, List<Route> routes) {
    /** A daily amount in mg/day. Its label completes "Unloading, …". */
    public record Route(String id, String label, Value amount) {}

    public Exposure {
        routes = List.copyOf(routes);
    }

    /** The routes of both cases of an inhalation, such as {@code inhaled_typical} and {@code inhaled_worst}. */
    public static List<Route> routes(String id, String label, Estimates amounts) {
        return Arrays.stream(Estimate.values())
                .map(estimate ->
                        new Route(id + "_" + estimate.id(), label + ", " + estimate.label(), amounts.in(estimate)))
                .toList();
    }
}
