package org.outfall.fragrance;

import java.util.ArrayList;
import java.util.List;
import org.outfall.api.Chart;
import org.outfall.epa.ReleasePoint;

/** Figure 2-1, with the figure of each release and exposure. */
record Diagram(Residues residues, VaporReleases air, Exposures exposures) {
    Chart chart() {
        List<Chart.Outlet> packaging = new ArrayList<>(List.of(vapor(Activity.PACKAGING)));
        residues.dust().ifPresent(dust -> packaging.add(residue("10", dust)));
        return new Chart.Flow(
                "Where the chemical leaves the process (worst case)",
                List.of(
                        new Chart.Stage(
                                "Containers of oil",
                                List.of(exposure(Activity.UNLOADING), exposure(Activity.CONTAINER_CLEANING)),
                                List.of(
                                        residue("1", residues.containers()),
                                        vapor(Activity.CONTAINER_CLEANING),
                                        vapor(Activity.UNLOADING))),
                        new Chart.Stage(
                                "Mixing vessel",
                                List.of(exposure(Activity.SAMPLING), exposure(Activity.EQUIPMENT_CLEANING)),
                                List.of(
                                        vapor(Activity.MIXING),
                                        Chart.Outlet.of("5", "Sampling waste", residues.sampling()),
                                        vapor(Activity.SAMPLING),
                                        residue("7", residues.equipment()),
                                        vapor(Activity.EQUIPMENT_CLEANING))),
                        new Chart.Stage("Packaging", List.of(exposure(Activity.PACKAGING)), packaging)));
    }

    private static Chart.Outlet residue(String tag, ReleasePoint point) {
        return Chart.Outlet.of(tag, point.label(), point.worst().daily());
    }

    private Chart.Outlet vapor(Activity activity) {
        String label = activity.label() + ", vapour" + (air.vapor().negligible().isPresent() ? " (negligible)" : "");
        return Chart.Outlet.of(
                activity.release, label, air.from(activity).worst().daily());
    }

    private Chart.Outlet exposure(Activity activity) {
        Exposures.Intake intake = exposures.in(activity);
        List<Chart.Bar> figures = new ArrayList<>(List.of(
                new Chart.Bar("skin", intake.skin().high()),
                new Chart.Bar("vapour", intake.vapor().worst())));
        intake.dust().ifPresent(dust -> figures.add(new Chart.Bar("dust", dust.worst())));
        return new Chart.Outlet(activity.exposure, activity.label(), figures);
    }
}
