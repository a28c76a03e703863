package org.outfall.fragrance;

import java.util.List;
import org.outfall.api.ParameterGroup;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.DermalContact;
import org.outfall.epa.Dose;
import org.outfall.epa.DustEmission;
import org.outfall.epa.DustInhalation;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporGeneration;
import org.outfall.epa.VaporInhalation;
import org.outfall.epa.Workers;

/** The groups of the form. Each parameter is declared beside the section that uses it. */
final class Inputs {
    static final List<ParameterGroup> GROUPS = List.of(
            ParameterGroup.inputs(
                    "The chemical",
                    FacilityEstimates.PRODUCTION_VOLUME.help(
                            "The aroma chemical itself, blended at all sites in a year."),
                    Vapor.VAPOR_PRESSURE,
                    Vapor.MOLECULAR_WEIGHT),
            ParameterGroup.inputs(
                    "How it is used, if you know",
                    Product.PRODUCT,
                    Product.TYPE,
                    Product.FORM,
                    Product.MARKET,
                    Product.INDUSTRY,
                    ContainerResidue.CONTAINER,
                    Operations.MIXING,
                    Residues.DUST_CONTROL),
            ParameterGroup.defaults(
                    "Use at a site",
                    Product.FRACTION_IN_OIL,
                    Product.OIL_FRACTION,
                    Facility.OPERATING_DAYS,
                    Facility.PRODUCTS_FRACTION,
                    Facility.OIL_USE,
                    Facility.SITES,
                    Facility.OIL_DENSITY,
                    Facility.PRODUCT_DENSITY),
            ParameterGroup.defaults(
                    "Containers of oil",
                    ContainerResidue.VOLUME,
                    ContainerResidue.EMPTYING,
                    ContainerResidue.RESIDUE_FRACTION,
                    ContainerHandling.RATE,
                    Operations.UNLOADING_HOURS,
                    ContainerHandling.OPENING,
                    ContainerHandling.SATURATION_TYPICAL,
                    ContainerHandling.SATURATION_WORST),
            ParameterGroup.defaults(
                    "Mixing, sampling and cleaning",
                    Operations.BATCH_SIZE,
                    Operations.MIXING_OPENING,
                    Operations.MIXING_HOURS,
                    Operations.SAMPLING_OPENING_TYPICAL,
                    Operations.SAMPLING_OPENING_WORST,
                    Operations.SAMPLING_HOURS,
                    Residues.CLEANING_DAYS,
                    Residues.EQUIPMENT_FRACTION,
                    Operations.CLEANING_OPENING,
                    Operations.CLEANING_HOURS,
                    Operations.CLEANING_SETTING),
            ParameterGroup.defaults(
                    "Packaging",
                    Facility.PRODUCT_VOLUME,
                    Operations.FILLING_RATE,
                    Operations.FILLING_SATURATION_TYPICAL,
                    Operations.FILLING_SATURATION_WORST,
                    DustEmission.DUST_FRACTION.onlyWhen(Product.IS_SOLID),
                    Residues.DUST_EFFICIENCY),
            ParameterGroup.defaults(
                    "Vapour",
                    Operations.CORRECTION,
                    Vapor.NEGLIGIBLE_BELOW,
                    Vapor.TEMPERATURE,
                    Vapor.AIR_PRESSURE,
                    VaporGeneration.INDOOR_AIR_SPEED,
                    VaporGeneration.OUTDOOR_AIR_SPEED),
            new ParameterGroup("Breathing vapour", true, VaporInhalation.PARAMETERS),
            new ParameterGroup("Breathing dust", true, DustInhalation.PARAMETERS).onlyWhen(Product.IS_SOLID),
            ParameterGroup.defaults(
                    "Workers",
                    Exposures.WORKERS_PER_SITE,
                    Workers.MOST_DAYS,
                    Workers.MOST_HOURS,
                    Workers.BREATHING_RATE,
                    DermalContact.ONE_HAND,
                    DermalContact.TWO_HANDS,
                    DermalContact.LOADING_LOW,
                    DermalContact.LOADING_HIGH,
                    DermalContact.FROM_SOLIDS.onlyWhen(Product.IS_SOLID),
                    DermalContact.CONTACTS),
            Dose.PARAMETERS,
            ParameterGroup.defaults(
                    "Waste water by Appendix D",
                    Wastewater.KIND,
                    Wastewater.SITE_SIZE,
                    Wastewater.FRACTION,
                    Wastewater.DAYS));

    private Inputs() {}
}
