package org.outfall.charm;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.MG_PER_L;
import static org.outfall.charm.Site.DILUTION;
import static org.outfall.charm.Site.DRILLING_TIME;
import static org.outfall.charm.Site.INJECTED;
import static org.outfall.charm.Site.MUD_BATCH;
import static org.outfall.charm.Site.MUD_DENSITY;
import static org.outfall.charm.Site.MUD_VOLUME;
import static org.outfall.charm.Site.OIL;
import static org.outfall.charm.Site.REFRESHMENT;
import static org.outfall.charm.Site.WATER;
import static org.outfall.charm.Use.DOSE;
import static org.outfall.charm.Use.DOSE_BASIS;
import static org.outfall.charm.Use.IN_TOTAL;
import static org.outfall.charm.Use.IN_WATER;
import static org.outfall.charm.Use.MUD_DOSE;
import static org.outfall.charm.Use.MUD_SHARE;
import static org.outfall.charm.Use.OIL_PLATFORM;
import static org.outfall.charm.Use.PLATFORM;
import static org.outfall.charm.Use.SECTION;
import static org.outfall.charm.Use.TOP_SECTION;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Choice;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * Section 3.1.1: a substance's predicted concentration in the water.
 *
 * @param continuous of a continuous discharge, if there is one
 * @param batch of a batchwise one, if there is one
 * @param produced in the produced water, where it leaves that way
 */
record Water(Optional<Value> continuous, Optional<Value> batch, Optional<Value> produced) {
    static final NumberParameter SAFETY = NumberParameter.of(
                    "safety_factor",
                    "Share of the dose added to the produced water for safety",
                    "f_safety",
                    Unit.FRACTION)
            .byDefault();

    private static final Quantity PEC = Quantity.of("pec_water", "PEC in water", "PEC_water", MG_PER_L);
    private static final Quantity PRODUCED =
            Quantity.of("produced_water", "Concentration in produced water", "C_pws", MG_PER_L);
    private static final Quantity MASS = Quantity.of("mass", "Mass discharged continuously", "M", Unit.of("kg"));

    private static final Equation DOSED = Quantity.of("dose", "Dose of the substance", "C_i", MG_PER_L)
            .is("C_dose * f_s", GUIDE.at("note to Eq. 2b"));
    private static final Equation TOTAL_FLOW = Quantity.of(
                    "total_production", "All produced fluid", "F_t", Unit.of("m³/d"))
            .is("F_pw + F_o", GUIDE.at("Box 1"));
    private static final Equation IN_TOTAL_FLUID = Quantity.of(
                    "total_fluid", "Concentration in all the fluid", "C_t", MG_PER_L)
            .is("F_flow * C_i / F_t", GUIDE.at("Eq. 1"));
    private static final Equation BY_SHARE = PRODUCED.is("f_r * C_i * F_i / F_pw", GUIDE.at("Eq. 2a"));
    private static final Equation PARTITIONED = Quantity.of(
                    "partitioned", "Concentration by partitioning", "C_pw", MG_PER_L)
            .is("C_t * F_t / (10^logPow * F_o + F_pw)", GUIDE.at("Eq. 6"));
    private static final Equation WITH_SAFETY =
            PRODUCED.is("min(C_pw + f_safety * C_t, C_t * F_t / F_pw)", GUIDE.at("Eq. 7 to 10"));
    private static final Equation DILUTED = PEC.is("C_pws * D", GUIDE.at("Eq. 11"));
    private static final Equation BY_WEIGHT = MASS.is("Wt * f_s * V_m * ρ_m", GUIDE.at("Eq. 12"));
    private static final Equation BY_BARREL = MASS.is("X_ppb * f_s * V_m * 2.85", GUIDE.at("Eq. 13"));
    private static final Equation PASSING = Quantity.of(
                    "passing_volume", "Water that passes the platform", "V_t", Unit.of("m³/d"))
            .is("V_p * r", GUIDE.at("Eq. 16"));
    private static final Equation OF_MUD = PEC.is("1000 * M / (T * V_t)", GUIDE.at("Eq. 17"));
    private static final Equation OF_MUD_BATCH = Quantity.of(
                    "pec_water_batch", "PEC in water, batchwise", "PEC_batch", MG_PER_L)
            .is("1000 * (M / V_m) * D", GUIDE.at("Eq. 18"));
    private static final Equation OF_WHOLE_BATCH = PEC.is("C_i * D", GUIDE.at("Eq. 19 to 21"));
    private static final Equation OF_RETURNS = PEC.is("f_r * C_i * D", GUIDE.at("Eq. 22"));

    static final List<Equation> EQUATIONS = List.of(
            DOSED,
            TOTAL_FLOW,
            IN_TOTAL_FLUID,
            BY_SHARE,
            PARTITIONED,
            WITH_SAFETY,
            DILUTED,
            BY_WEIGHT,
            BY_BARREL,
            PASSING,
            OF_MUD,
            OF_MUD_BATCH,
            OF_WHOLE_BATCH,
            OF_RETURNS);

    static Water of(Worksheet sheet, Substance substance) {
        Application application = Use.application(sheet);
        Worksheet part = substance.part();
        if (application == Application.DRILLING) {
            return ofMud(sheet, substance);
        }
        if (application.isBatchwise()) {
            Value pec = application.isPartlyRetained()
                    ? part.compute(OF_RETURNS, sheet.value(Site.RELEASED), dosed(substance), sheet.value(DILUTION))
                    : part.compute(OF_WHOLE_BATCH, dosed(substance), sheet.value(DILUTION));
            return new Water(Optional.empty(), Optional.of(pec), Optional.empty());
        }
        Value produced = substance
                .property(Substance.MEASURED)
                .map(measured -> part.choose(
                        PRODUCED,
                        measured,
                        because(
                                "A measured concentration takes the place of the estimate.",
                                GUIDE.at("section 3.1.1"))))
                .orElseGet(() ->
                        application == Application.INJECTION ? injected(sheet, substance) : added(sheet, substance));
        return new Water(
                Optional.of(part.compute(DILUTED, produced, sheet.value(DILUTION))),
                Optional.empty(),
                Optional.of(produced));
    }

    private static Value dosed(Substance substance) {
        return substance
                .part()
                .compute(DOSED, substance.part().value(DOSE), substance.row().value(Substance.FRACTION));
    }

    private static Value injected(Worksheet sheet, Substance substance) {
        if (!sheet.choice(PLATFORM).is(OIL_PLATFORM) && !sheet.isEntered(INJECTED)) {
            sheet.refuse(
                    PLATFORM,
                    "The reference gas platform injects no water. Choose oil, or make a risk assessment with your site’s own injection_flow.");
        }
        return substance
                .part()
                .compute(
                        BY_SHARE,
                        because("An injection chemical returns in a fixed share.", GUIDE.at("Scheme 1")),
                        sheet.value(Site.RELEASED),
                        dosed(substance),
                        sheet.value(INJECTED),
                        sheet.value(WATER));
    }

    private static Value added(Worksheet sheet, Substance substance) {
        Worksheet part = substance.part();
        Value total = sheet.compute(TOTAL_FLOW, sheet.value(WATER), sheet.value(OIL));
        Value inTotal = inTotalFluid(sheet, substance, total);
        Optional<Value> released = substance
                .surfactantReleased()
                .map(tabled -> substance.property(Substance.RELEASED).orElse(tabled));
        if (released.isPresent()) {
            return part.compute(
                    BY_SHARE,
                    because("A surfactant does not partition, and is released in a fixed share.", GUIDE.at("Scheme 1")),
                    released.get(),
                    inTotal.as("C_i"),
                    total.as("F_i"),
                    sheet.value(WATER));
        }
        if (substance.row().isEntered(Substance.RELEASED)) {
            substance
                    .row()
                    .refuse(Substance.RELEASED, "This is only for a surfactant. Choose its type, or leave this blank.");
        }
        return substance
                .property(Substance.LOG_POW)
                .map(logPow -> part.compute(
                        WITH_SAFETY,
                        because("A share is added for safety, up to all that was dosed.", GUIDE.at("Scheme 1")),
                        part.compute(PARTITIONED, inTotal, total, logPow, sheet.value(OIL), sheet.value(WATER)),
                        sheet.value(SAFETY),
                        inTotal,
                        total,
                        sheet.value(WATER)))
                .orElseGet(
                        () -> substance.blocked(PRODUCED, "a log Pow, or a type of surfactant", GUIDE.at("Scheme 1")));
    }

    private static Value inTotalFluid(Worksheet sheet, Substance substance, Value total) {
        Choice<Option> basis = sheet.choice(DOSE_BASIS);
        if (basis.is(IN_TOTAL)) {
            return dosed(substance).as("C_t");
        }
        Value flow = sheet.value(basis.is(IN_WATER) ? WATER : OIL);
        if (flow.is(0)) {
            sheet.refuse(
                    DOSE_BASIS, "The site produces no oil or condensate to measure the dose in. Choose another basis.");
        }
        return substance.part().compute(IN_TOTAL_FLUID, flow.as("F_flow"), dosed(substance), total);
    }

    private static Water ofMud(Worksheet sheet, Substance substance) {
        Worksheet part = substance.part();
        Value passing = sheet.compute(PASSING, Site.ambientVolume(sheet), sheet.value(REFRESHMENT));
        Value continuous = part.compute(
                OF_MUD,
                mass(substance, "mass", MASS.label(), sheet.value(MUD_VOLUME)),
                sheet.value(DRILLING_TIME),
                passing);
        if (sheet.choice(SECTION).is(TOP_SECTION)) {
            return new Water(Optional.of(continuous), Optional.empty(), Optional.empty());
        }
        Value volume = sheet.value(MUD_BATCH);
        Value batch = part.compute(
                OF_MUD_BATCH,
                mass(substance, "mass_batch", "Mass discharged in batches", volume),
                volume,
                sheet.value(DILUTION));
        return new Water(Optional.of(continuous), Optional.of(batch), Optional.empty());
    }

    private static Value mass(Substance substance, String id, String label, Value volume) {
        Worksheet part = substance.part();
        Value share = substance.row().value(Substance.FRACTION);
        return part.isEntered(MUD_SHARE)
                ? part.compute(
                        BY_WEIGHT.named(id, label), part.value(MUD_SHARE), share, volume, part.value(MUD_DENSITY))
                : part.compute(BY_BARREL.named(id, label), part.value(MUD_DOSE), share, volume);
    }
}
