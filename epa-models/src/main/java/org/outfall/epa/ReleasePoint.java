package org.outfall.epa;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.outfall.api.Value;

/**
 * One source of a scenario, with the media that it may go to.
 *
 * @param typical the same as the worst, where its model has one case
 */
public record ReleasePoint(String label, List<Destination> media, Release typical, Release worst) {
    public ReleasePoint {
        media = List.copyOf(media);
    }

    /** A source whose model has one case. */
    public static ReleasePoint of(String label, Release release, Destination... media) {
        return new ReleasePoint(label, List.of(media), release, release);
    }

    /** The source with the most of some measure in the worst case; the first, if several are level. */
    public static ReleasePoint largest(List<ReleasePoint> points, Function<Release, Value> measure) {
        return Collections.max(
                points,
                Comparator.comparingDouble(point -> measure.apply(point.worst).forWording()));
    }
}
