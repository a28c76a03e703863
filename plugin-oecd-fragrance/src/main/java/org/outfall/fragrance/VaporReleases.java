package org.outfall.fragrance;

import static java.util.Objects.requireNonNull;
import static org.outfall.api.Reason.because;
import static org.outfall.fragrance.Operations.CLEANING_HOURS;
import static org.outfall.fragrance.Operations.CLEANING_OPENING;
import static org.outfall.fragrance.Operations.FILLING_SATURATION_TYPICAL;
import static org.outfall.fragrance.Operations.FILLING_SATURATION_WORST;
import static org.outfall.fragrance.Operations.MIXING_HOURS;
import static org.outfall.fragrance.Operations.MIXING_OPENING;
import static org.outfall.fragrance.Operations.SAMPLING_HOURS;
import static org.outfall.fragrance.Operations.SAMPLING_OPENING_TYPICAL;
import static org.outfall.fragrance.Operations.SAMPLING_OPENING_WORST;
import static org.outfall.fragrance.Operations.UNLOADING_HOURS;
import static org.outfall.fragrance.Publication.ANNUAL;
import static org.outfall.fragrance.Publication.BULK_CONTAINERS;
import static org.outfall.fragrance.Publication.CLEANING_AIR_SPEED;
import static org.outfall.fragrance.Publication.ESD;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.AirRelease;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Destination;
import org.outfall.epa.Estimates;
import org.outfall.epa.Release;
import org.outfall.epa.ReleasePoint;
import org.outfall.epa.Setting;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporGeneration;

/** Releases 2, 3, 4, 6, 8 and 9: the vapour of each activity. */
record VaporReleases(Vapor vapor, Setting unloadingSetting, Map<Activity, AirRelease> byActivity) {
    static VaporReleases of(Worksheet sheet, Facility facility, Residues residues) {
        Vapor vapor = Vapor.of(sheet);
        Setting setting = ContainerHandling.setting(
                sheet.part("unloading", "Containers of oil"), sheet.choice(ContainerResidue.CONTAINER));
        if (setting == Setting.OUTDOORS) {
            sheet.mention(BULK_CONTAINERS);
        }
        sheet.mention(CLEANING_AIR_SPEED);
        Value unloadingRate = Operations.unloading(sheet).rate();
        Value unloadingHours = sheet.value(UNLOADING_HOURS);
        Value containerDays = residues.containers().worst().days();
        Value workingDays = facility.use().days();
        Estimates bung = Estimates.both(sheet.value(ContainerHandling.OPENING));
        ContainerHandling filling = Operations.filling(sheet, facility);

        Recording air = new Recording(sheet, facility.use().sites(), new EnumMap<>(Activity.class));
        air.add(
                Activity.CONTAINER_CLEANING,
                unloadingHours,
                containerDays,
                part -> setting == Setting.INDOORS
                        ? VaporGeneration.penetration(part, vapor, bung)
                        : VaporGeneration.massTransfer(part, vapor, bung));
        air.add(
                Activity.UNLOADING,
                unloadingHours,
                containerDays,
                part -> VaporGeneration.loading(
                        part,
                        vapor,
                        Estimates.read(part, ContainerHandling.SATURATION_TYPICAL, ContainerHandling.SATURATION_WORST),
                        part.value(ContainerResidue.VOLUME),
                        unloadingRate));
        air.add(
                Activity.MIXING,
                sheet.value(MIXING_HOURS),
                workingDays,
                part -> VaporGeneration.penetration(part, vapor, Estimates.both(part.value(MIXING_OPENING))));
        air.add(
                Activity.SAMPLING,
                sheet.value(SAMPLING_HOURS),
                workingDays,
                part -> VaporGeneration.penetration(
                        part, vapor, Estimates.read(part, SAMPLING_OPENING_TYPICAL, SAMPLING_OPENING_WORST)));
        air.add(
                Activity.EQUIPMENT_CLEANING,
                sheet.value(CLEANING_HOURS),
                residues.equipment().worst().days(),
                part -> VaporGeneration.massTransfer(part, vapor, Estimates.both(part.value(CLEANING_OPENING))));
        air.add(
                Activity.PACKAGING,
                filling.hours(),
                workingDays,
                part -> VaporGeneration.loading(
                        part,
                        vapor,
                        Estimates.read(part, FILLING_SATURATION_TYPICAL, FILLING_SATURATION_WORST),
                        part.value(Facility.PRODUCT_VOLUME),
                        filling.rate()));
        return new VaporReleases(vapor, setting, air.releases);
    }

    private record Recording(Worksheet sheet, Value sites, Map<Activity, AirRelease> releases) {
        void add(Activity activity, Value hours, Value days, Function<Worksheet, Estimates> model) {
            Worksheet part = sheet.part("air." + activity.id(), activity.label());
            Estimates rate = model.apply(part);
            Value own = part.choose(
                    Release.DAYS,
                    days,
                    because("These are the days of the activity.", ESD.at("release " + activity.release)));
            releases.put(activity, AirRelease.of(part, ANNUAL, rate, hours, own, sites));
        }
    }

    AirRelease from(Activity activity) {
        return requireNonNull(byActivity.get(activity));
    }

    List<ReleasePoint> points() {
        return Arrays.stream(Activity.values())
                .map(activity -> new ReleasePoint(
                        "Vapour from " + activity.label().toLowerCase(Locale.ROOT),
                        List.of(Destination.AIR),
                        from(activity).typical(),
                        from(activity).worst()))
                .toList();
    }
}
