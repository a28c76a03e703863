package org.outfall.fragrance;

import static java.util.Objects.requireNonNull;
import static org.outfall.fragrance.Publication.CLEANING_OUTDOORS;
import static org.outfall.fragrance.Publication.ESD;
import static org.outfall.fragrance.Publication.SAMPLING;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.AirRelease;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.DermalContact;
import org.outfall.epa.DustInhalation;
import org.outfall.epa.Estimates;
import org.outfall.epa.Exposure;
import org.outfall.epa.Release;
import org.outfall.epa.Setting;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporInhalation;
import org.outfall.epa.Workers;

/** Section 5: exposures A to E, in that order. */
record Exposures(Value workers, Map<Activity, Exposures.Intake> byActivity) {
    /** What a worker takes up in one activity. Dust comes only from packaging a powder. */
    record Intake(Activity activity, Value days, Estimates vapor, Optional<Estimates> dust, DermalContact skin) {
        Exposure exposure() {
            List<Exposure.Route> routes = new ArrayList<>(Exposure.routes("inhaled", "vapour", vapor));
            dust.ifPresent(inhaled -> routes.addAll(Exposure.routes("dust", "dust", inhaled)));
            routes.addAll(skin.routes());
            return new Exposure(activity.id(), activity.label(), days, routes);
        }
    }

    static final NumberParameter WORKERS_PER_SITE =
            Workers.PER_SITE.byDefault("industries", "workers", Product.INDUSTRY);

    private static final Equation WORKERS = Workers.total(ESD.at("section 5.2"));

    static final List<Equation> EQUATIONS = List.of(WORKERS);

    static Exposures of(Worksheet sheet, Facility facility, VaporReleases air) {
        Value workers = sheet.compute(
                WORKERS, sheet.value(WORKERS_PER_SITE), facility.use().sites());
        Value saturation = VaporInhalation.saturation(sheet, air.vapor());
        Map<Activity, Intake> all = new LinkedHashMap<>();
        for (Activity activity : List.of(
                Activity.UNLOADING,
                Activity.CONTAINER_CLEANING,
                Activity.SAMPLING,
                Activity.EQUIPMENT_CLEANING,
                Activity.PACKAGING)) {
            Worksheet part = sheet.part("exposure." + activity.id(), activity.label());
            AirRelease release = air.from(activity);
            boolean packaging = activity == Activity.PACKAGING;
            Value days = Workers.days(
                    part,
                    packaging ? packagingDays(sheet, facility) : release.worst().days());
            Estimates vapor = VaporInhalation.of(
                    part, air.vapor(), saturation, release.rate(), settingOf(sheet, activity, air), release.hours());
            Optional<Estimates> dust = packaging && Product.isSolid(sheet)
                    ? Optional.of(DustInhalation.of(part, facility.dailyProduct(), facility.inProduct()))
                    : Optional.empty();
            all.put(activity, new Intake(activity, days, vapor, dust, skin(part, activity, facility)));
        }
        sheet.mention(SAMPLING);
        return new Exposures(workers, all);
    }

    Intake in(Activity activity) {
        return requireNonNull(byActivity.get(activity));
    }

    private static Setting settingOf(Worksheet sheet, Activity activity, VaporReleases air) {
        return switch (activity) {
            case UNLOADING, CONTAINER_CLEANING -> air.unloadingSetting();
            case MIXING, SAMPLING -> Setting.INDOORS;
            case PACKAGING ->
                ContainerHandling.setting(
                        sheet.part("filling", "Containers of product"), Operations.productContainer(sheet));
            case EQUIPMENT_CLEANING -> cleaningSetting(sheet, air.vapor());
        };
    }

    private static Setting cleaningSetting(Worksheet sheet, Vapor vapor) {
        Setting setting = sheet.choice(Operations.CLEANING_SETTING).option();
        sheet.mention(CLEANING_OUTDOORS);
        if (setting == Setting.OUTDOORS && vapor.negligible().isEmpty()) {
            sheet.note(
                    "Equipment is taken to be cleaned in outdoor air. Indoors, at the published ventilation rates, the vapour inhaled in exposure D would be 79 to 264 times higher.");
        }
        return setting;
    }

    /** Section 5.7: the lesser of the containers filled and the working days. */
    private static Value packagingDays(Worksheet sheet, Facility facility) {
        return facility.containersFilled().isBelow(facility.use().days())
                ? sheet.part("filling", "Containers of product")
                        .compute(
                                Release.WHOLE_DAYS
                                        .named("days", "Days of filling")
                                        .citing(Publication.FEW_CONTAINERS.citation()),
                                facility.containersFilled().as("N_events"))
                : facility.use().days();
    }

    private static DermalContact skin(Worksheet part, Activity activity, Facility facility) {
        return switch (activity) {
            case UNLOADING, CONTAINER_CLEANING ->
                DermalContact.twoHands(part, facility.delivery().fraction());
            case SAMPLING -> DermalContact.oneHand(part, facility.inProduct());
            default ->
                Product.isSolid(part)
                        ? DermalContact.solids(part, facility.inProduct())
                        : DermalContact.twoHands(part, facility.inProduct());
        };
    }
}
