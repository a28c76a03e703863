package org.outfall.oilwell;

import static org.outfall.api.Unit.FRACTION;
import static org.outfall.epa.EpaModels.DAYS_OF_A_YEAR;
import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;

import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.NumberParameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.DermalContact;
import org.outfall.epa.Dose;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Workers;

/** The method's parameters, and the groups of its form. */
final class Inputs {
    static final Unit SITES_UNIT = Unit.of("sites");
    private static final Unit KG_PER_L = Unit.of("kg/L");

    static final NumberParameter PRODUCTION_VOLUME = FacilityEstimates.PRODUCTION_VOLUME.help(
            "The chemical itself, not its formulation, used at all wells in a year.");

    static final ChoiceParameter<ChemicalFunction> FUNCTION = ChoiceParameter.of(
                    "function", "Function", ChemicalFunction.class)
            .help("What the chemical does. It selects the concentrations and the partition rule.")
            .byDefault();

    static final NumberParameter KOW = NumberParameter.of(
                    "kow", "Octanol–water partition coefficient, Kow", "K_ow", Unit.NONE)
            .help(
                    "Give Kow or its logarithm. Either is the best guide to how the chemical divides between oil and water.");

    static final NumberParameter LOG_KOW =
            NumberParameter.of("log_kow", "log Kow", "logK_ow", Unit.NONE).in(Range.between(-30, 30));

    static final NumberParameter WATER_SOLUBILITY = NumberParameter.of(
                    "water_solubility", "Solubility in water", "S", Unit.of("mg/L"))
            .help("Used where there is no Kow, and no rule for the function.");

    static final NumberParameter VAPOR_PRESSURE = NumberParameter.of(
                    "vapor_pressure", "Vapour pressure", "VP", Unit.of("torr"))
            .help("Only checks that the chemical is non-volatile, as the method assumes.");

    static final ChoiceParameter<Location> LOCATION = ChoiceParameter.of("location", "Location", Location.class)
            .help("Sets where produced water goes.")
            .byDefault();

    static final ChoiceParameter<WellType> WELL_TYPE = ChoiceParameter.of("well_type", "Type of well", WellType.class)
            .help("Sets how much oil one site produces.")
            .byDefault();

    static final ChoiceParameter<Concern> CONCERN = ChoiceParameter.of("concern", "Main concern", Concern.class)
            .help("A low concentration means many sites and workers; a high one means large releases at a few.")
            .onlyWhen(new Condition(
                    "the injection concentration or its medium comes from Figure 3-1", Injection::needsFigure))
            .byDefault();

    static final NumberParameter FORMULATION_FRACTION = NumberParameter.of(
                    "formulation_fraction", "Share of the chemical in its formulation", "F_chem", FRACTION)
            .in(Range.above(0).upTo(1))
            .help("By weight, as received at the well.")
            .byDefault("formulations", "high", FUNCTION);

    static final NumberParameter INJECTION_CONCENTRATION = NumberParameter.of(
                    "injection_concentration", "Injection concentration", "C_injection", Unit.of("ppm"))
            .in(Range.above(0).upTo(1_000_000))
            .help("By weight of the oil or the water that the well produces.")
            .byDefault("The median of Table 3-3 or 3-4 for the function, or else Figure 3-1", Injection::concentration);

    static final ChoiceParameter<Medium> MEDIUM = ChoiceParameter.of(
                    "medium", "Medium of the injection concentration", Medium.class)
            .byDefault("Table 3-3 or 3-4 for the function, or else Figure 3-1", Injection::medium);

    static final NumberParameter OIL_PRODUCTION = NumberParameter.of(
                    "oil_production", "Oil production", "Q_oil", Unit.of("bbl/site-yr"))
            .in(Range.above(0))
            .help("A rate per day is converted at 365 days a year.")
            .byDefault("wells", "production", WELL_TYPE);

    static final NumberParameter WATER_OIL_RATIO = NumberParameter.of(
                    "water_oil_ratio", "Produced water per volume of oil", "X", Unit.of("L/L"))
            .byDefault();

    static final NumberParameter OPERATING_DAYS = NumberParameter.of(
                    "operating_days", "Operating days", "TIME_operating", DAYS_PER_YEAR)
            .in(DAYS_OF_A_YEAR)
            .byDefault();

    static final NumberParameter SITES =
            FacilityEstimates.SITES.byDefault("Eq. 3-2, rounded up", Facility::estimatedSites);

    static final NumberParameter OIL_DENSITY =
            density("oil_density", "Density of crude oil", "ρ_oil").byDefault();

    static final NumberParameter WATER_DENSITY =
            density("water_density", "Density of produced water", "ρ_water").byDefault();

    static final NumberParameter FORMULATION_DENSITY = density(
                    "formulation_density", "Density of the formulation", "ρ_formulation")
            .byDefault("formulation_density", "density", MEDIUM);

    static final NumberParameter LITRES_PER_BARREL = NumberParameter.of(
                    "litres_per_barrel", "Litres in a barrel", "x_barrel", Unit.of("L/bbl"))
            .in(Range.above(0))
            .byDefault();

    static final NumberParameter EQUIPMENT_RESIDUE = NumberParameter.of(
                    "equipment_residue_fraction", "Share lost with tank bottoms", "F_equip", FRACTION)
            .byDefault();

    static final ChoiceParameter<PartitionMethod> PARTITION_METHOD = ChoiceParameter.of(
                    "partition_method", "Partition method", PartitionMethod.class)
            .byDefault("The first method of section 4.4 that has data", Partition::firstWithData);

    static final NumberParameter FRACTION_OIL = NumberParameter.of(
                    "fraction_oil", "Share in the oil after separation", "F_oil", FRACTION)
            .help("The rest is in the water.")
            .byDefault(
                    "By the partition method",
                    sheet -> Partition.estimate(sheet).oil());

    static final NumberParameter RECYCLED = producedWater("recycled", "recycled into the well", "F_recycle")
            .help("The shares of produced water must add up to 1, so replace them together.");

    static final NumberParameter DEEP_WELL = producedWater("deep_well", "injected into deep wells", "F_deepwell")
            .onlyWhen(LOCATION.is(Location.ONSHORE));

    static final NumberParameter DISCHARGED = producedWater("discharged", "treated and discharged", "F_discharge");

    static final NumberParameter TO_LAND =
            producedWater("land", "sent to irrigation or ponds", "F_land").onlyWhen(LOCATION.is(Location.ONSHORE));

    static final NumberParameter WORKERS_PER_SITE = Workers.PER_SITE.byDefault();

    static final List<ParameterGroup> GROUPS = List.of(
            ParameterGroup.inputs(
                    "The chemical", PRODUCTION_VOLUME, FUNCTION, KOW, LOG_KOW, WATER_SOLUBILITY, VAPOR_PRESSURE),
            ParameterGroup.inputs("How it is used", LOCATION, WELL_TYPE, ContainerResidue.CONTAINER, CONCERN),
            ParameterGroup.defaults(
                    "Use at the well",
                    FORMULATION_FRACTION,
                    INJECTION_CONCENTRATION,
                    MEDIUM,
                    OIL_PRODUCTION,
                    WATER_OIL_RATIO,
                    OPERATING_DAYS,
                    SITES,
                    OIL_DENSITY,
                    WATER_DENSITY,
                    LITRES_PER_BARREL),
            ParameterGroup.defaults(
                    "Containers and tanks",
                    ContainerResidue.VOLUME,
                    ContainerResidue.EMPTYING,
                    ContainerResidue.RESIDUE_FRACTION,
                    FORMULATION_DENSITY,
                    EQUIPMENT_RESIDUE),
            ParameterGroup.defaults(
                    "Separation and produced water",
                    PARTITION_METHOD,
                    FRACTION_OIL,
                    RECYCLED,
                    DEEP_WELL,
                    DISCHARGED,
                    TO_LAND),
            ParameterGroup.defaults(
                    "Workers",
                    WORKERS_PER_SITE,
                    Workers.MOST_DAYS,
                    DermalContact.TWO_HANDS,
                    DermalContact.LOADING_LOW,
                    DermalContact.LOADING_HIGH,
                    DermalContact.CONTACTS),
            Dose.PARAMETERS);

    private Inputs() {}

    private static NumberParameter density(String id, String label, String symbol) {
        return NumberParameter.of(id, label, symbol, KG_PER_L).in(Range.above(0).upTo(25));
    }

    private static NumberParameter producedWater(String fate, String words, String symbol) {
        return NumberParameter.of(fate + "_fraction", "Share of produced water " + words, symbol, FRACTION)
                .byDefault("produced_water", fate, LOCATION);
    }
}
