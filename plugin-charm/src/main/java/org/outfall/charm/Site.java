package org.outfall.charm;

import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.SITE_DATA;
import static org.outfall.charm.Use.APPLICATION;
import static org.outfall.charm.Use.AT_A_SITE;
import static org.outfall.charm.Use.IN_BATCHES;
import static org.outfall.charm.Use.IN_MUD;
import static org.outfall.charm.Use.IN_PRODUCED_WATER;
import static org.outfall.charm.Use.PLATFORM;
import static org.outfall.charm.Use.REACHES_SEDIMENT;
import static org.outfall.charm.Use.SECTION;
import static org.outfall.charm.Use.TOP_SECTION;

import java.util.List;
import org.outfall.api.Condition;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Tables 10 to 13: what a risk assessment may replace of the reference platform, and Eq. 14 and 15. */
final class Site {
    private static final Unit FLOW = Unit.of("m³/d");
    private static final Unit VOLUME = Unit.of("m³");
    private static final Condition WITH_BATCHES_OF_MUD = IN_MUD.and(new Condition(
            "the section is not 17½ inches", sheet -> !sheet.choice(SECTION).is(TOP_SECTION)));

    static final NumberParameter WATER = site(
            positive("water_production", "Produced water", "F_pw", FLOW).byDefault("platforms", "water", PLATFORM),
            IN_PRODUCED_WATER);
    static final NumberParameter OIL = site(
            NumberParameter.of("oil_production", "Oil or condensate produced", "F_o", FLOW)
                    .byDefault("platforms", "oil", PLATFORM),
            APPLICATION.is(Application.PRODUCTION));
    static final NumberParameter INJECTED = site(
            positive("injection_flow", "Water injected", "F_i", FLOW).byDefault(),
            APPLICATION.is(Application.INJECTION));
    static final NumberParameter DEPTH = site(
            positive("water_depth", "Depth of water", "h", Unit.of("m")).byDefault("By the platform", Site::depth),
            REACHES_SEDIMENT);
    static final NumberParameter DENSITY = site(
            positive("platform_density", "Platforms in a square kilometre", "N_platforms", Unit.of("1/km²"))
                    .byDefault(),
            REACHES_SEDIMENT);
    static final NumberParameter CURRENT = site(
            positive("current_speed", "Residual current", "U", Unit.of("m/s")).byDefault(), REACHES_SEDIMENT);
    static final NumberParameter REFRESHMENT = site(
            positive("refreshment_rate", "Refreshment rate", "r", Unit.of("1/d"))
                    .byDefault("Table 5, or Eq. 15", Site::refreshment),
            REACHES_SEDIMENT);
    static final NumberParameter CARBON = site(
            positive("sediment_carbon", "Organic carbon in the sediment", "f_oc", Unit.FRACTION)
                    .byDefault(),
            REACHES_SEDIMENT);
    static final NumberParameter RELEASED = site(
            positive("fraction_released", "Share of the chemical that is released", "f_r", Unit.FRACTION)
                    .byDefault("applications", "released", APPLICATION),
            Use.when("part of it stays in the well", Application::isPartlyRetained));
    static final NumberParameter MUD_DENSITY = site(
            positive("mud_density", "Density of the mud", "ρ_m", Unit.of("kg/m³"))
                    .in(Range.between(500, 3500))
                    .byDefault("sections", "density", SECTION),
            IN_MUD);
    static final NumberParameter MUD_VOLUME = site(
            positive("mud_volume", "Mud discharged continuously", "V_m", VOLUME)
                    .byDefault("sections", "continuous", SECTION),
            IN_MUD);
    static final NumberParameter MUD_BATCH = site(
            positive("mud_batch_volume", "Mud discharged in batches", "V_m", VOLUME)
                    .byDefault("sections", "batch", SECTION),
            WITH_BATCHES_OF_MUD);
    static final NumberParameter DRILLING_TIME = site(
            positive("discharge_time", "Time to drill the section", "T", Unit.of("d"))
                    .byDefault(),
            IN_MUD);
    static final NumberParameter DILUTION = site(
            positive("dilution", "Dilution factor", "D", Unit.NONE)
                    .in(Range.above(0).upTo(1))
                    .help("A dilution of 1 in 1,000 is 0.001.")
                    .byDefault("The guide’s, or Appendix III for a batch that you describe", Dilution::of),
            IN_PRODUCED_WATER.or(IN_BATCHES).or(WITH_BATCHES_OF_MUD));
    static final NumberParameter RATE = site(
            positive("discharge_rate", "Rate at which a batch is discharged", "Q", Unit.of("m³/h"))
                    .help("Give it to take the dilution from Appendix III."),
            IN_BATCHES.or(WITH_BATCHES_OF_MUD));
    static final NumberParameter FLUID_DENSITY = site(
            positive("discharge_density", "Density of the fluid", "ρ", Unit.of("g/cm³"))
                    .in(Range.between(0.5, 3.5)),
            IN_BATCHES);
    static final NumberParameter BATCH =
            site(positive("discharge_volume", "Volume of the batch", "V", VOLUME), IN_BATCHES);
    static final NumberParameter USED = site(
            positive("volume_used", "Volume of fluid used", "V_used", VOLUME)
                    .help("If the volume of the batch is not known."),
            IN_BATCHES);
    static final NumberParameter VOLUME_RELEASED = site(
            positive("volume_fraction_released", "Share of that volume that is discharged", "f_v", Unit.FRACTION)
                    .byDefault("applications", "volume", APPLICATION),
            IN_BATCHES);

    private static final String UNUSED = "The guide lists it, and none of its equations uses it.";
    private static final NumberParameter GAS = site(
            NumberParameter.of("gas_production", "Gas produced", "F_g", FLOW).help(UNUSED), IN_PRODUCED_WATER);
    private static final NumberParameter LIPID = site(
            NumberParameter.of("biota_lipid", "Lipid in the biota", "f_lipid", Unit.FRACTION)
                    .help(UNUSED),
            IN_MUD);

    static final ParameterGroup GROUP = ParameterGroup.inputs(
            "The site",
            WATER,
            OIL,
            INJECTED,
            MUD_DENSITY,
            MUD_VOLUME,
            MUD_BATCH,
            DRILLING_TIME,
            RELEASED,
            DILUTION,
            RATE,
            FLUID_DENSITY,
            BATCH,
            USED,
            VOLUME_RELEASED,
            DEPTH,
            DENSITY,
            CURRENT,
            REFRESHMENT,
            CARBON,
            GAS,
            LIPID);

    private static final Equation AMBIENT = Quantity.of("ambient_volume", "Water around one platform", "V_p", VOLUME)
            .is("h * 1000000 / N_platforms", GUIDE.at("Eq. 14"));
    private static final Equation RADIUS = Quantity.of("radius", "Radius of that water", "Y", Unit.of("m"))
            .is("sqrt(1000000 / (pi * N_platforms))", GUIDE.at("Eq. 15"));
    private static final Equation BY_CURRENT = REFRESHMENT.quantity().is("86400 * U / (2 * Y)", GUIDE.at("Eq. 15"));

    static final List<Equation> EQUATIONS = List.of(AMBIENT, RADIUS, BY_CURRENT);

    private Site() {}

    private static NumberParameter positive(String id, String label, String symbol, Unit unit) {
        return NumberParameter.of(id, label, symbol, unit)
                .in(unit.equals(Unit.FRACTION) ? Range.above(0).upTo(1) : Range.above(0));
    }

    private static NumberParameter site(NumberParameter parameter, Condition when) {
        return parameter.onlyWhen(when).refusedUnless(AT_A_SITE);
    }

    static Value ambientVolume(Worksheet sheet) {
        return sheet.compute(AMBIENT, sheet.value(DEPTH), sheet.value(DENSITY));
    }

    private static Value depth(Worksheet sheet) {
        return Use.application(sheet) == Application.DRILLING
                ? sheet.lookUp("sections", sheet.choice(SECTION)).value("depth", DEPTH.quantity())
                : sheet.lookUp("platforms", sheet.choice(PLATFORM)).value("depth", DEPTH.quantity());
    }

    private static Value refreshment(Worksheet sheet) {
        sheet.mention(SITE_DATA);
        return sheet.isEntered(CURRENT) || sheet.isEntered(DENSITY)
                ? sheet.compute(BY_CURRENT, sheet.value(CURRENT), sheet.compute(RADIUS, sheet.value(DENSITY)))
                : sheet.constant(REFRESHMENT.quantity());
    }
}
