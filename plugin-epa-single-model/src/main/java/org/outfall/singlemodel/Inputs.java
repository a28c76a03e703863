package org.outfall.singlemodel;

import static org.outfall.singlemodel.Common.DAYS;
import static org.outfall.singlemodel.Common.FRACTION;
import static org.outfall.singlemodel.Common.MODEL;
import static org.outfall.singlemodel.Common.OF_AN_EXPOSURE;
import static org.outfall.singlemodel.Common.SITES;

import java.util.List;
import org.outfall.api.Condition;
import org.outfall.api.ParameterGroup;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Dose;
import org.outfall.epa.DustEmission;
import org.outfall.epa.DustInhalation;
import org.outfall.epa.EquipmentResidue;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporGeneration;
import org.outfall.epa.VaporInhalation;
import org.outfall.epa.Workers;

/** The groups of the form. Each parameter shows only for the models that use it. */
final class Inputs {
    private static final Condition LOADING = MODEL.is(Model.LOADING);
    private static final Condition SMALL_VOLUME = MODEL.is(Model.SMALL_VOLUME_DUST);
    private static final Condition AT_LIMIT = MODEL.is(Model.DUST_AT_LIMIT);

    static final List<ParameterGroup> GROUPS = List.of(
            ParameterGroup.inputs(
                    "The model",
                    MODEL,
                    VaporModels.ACTIVITY,
                    ResidueModels.FORM,
                    ResidueModels.PROCESS,
                    ExposureModels.CONTACT,
                    ExposureModels.CATEGORY),
            ParameterGroup.inputs(
                    "The case",
                    Vapor.MOLECULAR_WEIGHT.onlyWhen(VaporModels.OF_VAPOR),
                    Vapor.VAPOR_PRESSURE.onlyWhen(VaporModels.OF_VAPOR),
                    FRACTION,
                    VaporModels.DIAMETER,
                    VaporModels.BATCH_HOURS,
                    VaporModels.BATCHES,
                    ContainerResidue.CONTAINER.onlyWhen(ResidueModels.OF_CONTAINERS.or(VaporModels.HANDLES_CONTAINERS)),
                    VaporModels.PER_DAY,
                    ResidueModels.PER_YEAR,
                    EquipmentResidue.EQUIPMENT.onlyWhen(ResidueModels.OF_EQUIPMENT),
                    ResidueModels.DAILY_AMOUNT,
                    ResidueModels.BATCH_AMOUNT,
                    ResidueModels.BATCHES,
                    DustEmission.CONTROL.onlyWhen(ResidueModels.OF_DUST),
                    ExposureModels.RATE,
                    ExposureModels.HOURS,
                    ExposureModels.SETTING,
                    PowderHandled.HANDLING,
                    PowderHandled.PER_SHIFT,
                    PowderHandled.EACH,
                    PowderHandled.COUNT,
                    PowderHandled.THROUGHPUT,
                    PowderHandled.SITE_SHIFTS,
                    DAYS,
                    SITES),
            ParameterGroup.defaults(
                            "Vapour",
                            Vapor.CORRECTION,
                            Vapor.NEGLIGIBLE_BELOW.onlyWhen(Common.OF_A_RELEASE),
                            Vapor.TEMPERATURE,
                            Vapor.AIR_PRESSURE)
                    .onlyWhen(VaporModels.OF_VAPOR),
            ParameterGroup.defaults(
                    "The activity",
                    VaporGeneration.INDOOR_AIR_SPEED.onlyWhen(MODEL.is(Model.PENETRATION)),
                    VaporGeneration.OUTDOOR_AIR_SPEED.onlyWhen(
                            Common.uses(Model.MASS_TRANSFER, Model.VAPOR_INHALATION)),
                    VaporModels.OPENING_TYPICAL,
                    VaporModels.OPENING_WORST,
                    VaporModels.HOURS),
            ParameterGroup.defaults(
                    "Containers",
                    ContainerResidue.VOLUME.onlyWhen(LOADING.or(ResidueModels.OF_CONTAINERS)),
                    ResidueModels.DENSITY,
                    ContainerResidue.EMPTYING.onlyWhen(ResidueModels.OF_LIQUID),
                    ResidueModels.HIGH_END,
                    ResidueModels.CONTAINER_FRACTION,
                    ContainerHandling.RATE.onlyWhen(VaporModels.HANDLES_CONTAINERS),
                    ContainerHandling.OPENING.onlyWhen(VaporModels.CLEANS_CONTAINERS),
                    ContainerHandling.SATURATION_TYPICAL.onlyWhen(LOADING),
                    ContainerHandling.SATURATION_WORST.onlyWhen(LOADING)),
            ParameterGroup.defaults("Equipment", ResidueModels.EQUIPMENT_FRACTION)
                    .onlyWhen(ResidueModels.OF_EQUIPMENT),
            ParameterGroup.defaults("Dust", DustEmission.DUST_FRACTION, DustEmission.EFFICIENCY)
                    .onlyWhen(ResidueModels.OF_DUST),
            new ParameterGroup("Breathing vapour", true, VaporInhalation.PARAMETERS).onlyWhen(ExposureModels.OF_VAPOR),
            ParameterGroup.defaults(
                    "Breathing dust",
                    DustInhalation.SMALL_VOLUME_LIMIT.onlyWhen(ExposureModels.OF_DUST),
                    DustInhalation.FACTOR_TYPICAL.onlyWhen(SMALL_VOLUME),
                    DustInhalation.FACTOR_WORST.onlyWhen(SMALL_VOLUME),
                    DustInhalation.SHIFTS.onlyWhen(SMALL_VOLUME),
                    DustInhalation.PARTICULATE_LIMIT.onlyWhen(AT_LIMIT)),
            ExposureModels.SKIN,
            ParameterGroup.defaults(
                    "Workers",
                    Workers.MOST_DAYS.onlyWhen(OF_AN_EXPOSURE),
                    Workers.MOST_HOURS.onlyWhen(ExposureModels.OF_VAPOR),
                    Workers.BREATHING_RATE.onlyWhen(ExposureModels.OF_VAPOR.or(AT_LIMIT))),
            Dose.PARAMETERS.onlyWhen(OF_AN_EXPOSURE));

    private Inputs() {}
}
