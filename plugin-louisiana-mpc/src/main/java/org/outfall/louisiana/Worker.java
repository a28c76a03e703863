package org.outfall.louisiana;

import static java.util.Objects.requireNonNull;
import static org.outfall.api.Reason.because;
import static org.outfall.louisiana.Publication.MG_PER_KG;
import static org.outfall.louisiana.Publication.MG_PER_L;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.WORKER_UNIT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Operand;
import org.outfall.api.Option;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The occupational scenario, worked backwards: from the limit in a box washer's air to the benzene in a waste. */
record Worker(Choice<Option> model, Map<Option, Value> inWater) {
    private static final Option DIFFUSION = Option.of("diffusion", "Diffusion from the barge");
    private static final Option BOX = Option.of("box_displacement", "Air pushed from each box (Appendix 2)");
    private static final Option COMBINED = Option.of("combined", "Both together");

    static final ChoiceParameter<Option> MODEL = ChoiceParameter.of(
                    "worker_model", "Worker model", List.of(DIFFUSION, BOX, COMBINED))
            .byDefault();
    private static final NumberParameter LIMIT =
            Publication.positive("exposure_limit", "Exposure limit", "PEL", "mg/m³");
    private static final NumberParameter WIND_SPEED =
            Publication.positive("barge_wind_speed", "Wind at the barge", "v", "m/s");
    private static final NumberParameter LENGTH =
            Publication.positive("barge_length", "Length of the barge", "L_b", "m");
    private static final NumberParameter WIDTH = Publication.positive("barge_width", "Width of the barge", "W_b", "m");
    private static final NumberParameter DEPTH =
            Publication.positive("diffusion_depth", "Mean depth to the waste", "d", "cm");
    private static final NumberParameter HEIGHT =
            Publication.positive("breathing_height", "Height of the breathing zone", "h", "m");
    private static final NumberParameter DIFFUSIVITY =
            Publication.positive("diffusivity", "Diffusivity of benzene in air", "D_bz", "cm²/s");
    private static final NumberParameter HENRY =
            Publication.positive("henry_constant", "Henry’s law constant", "H", "");
    private static final NumberParameter PARTITION =
            Publication.positive("soil_partition", "Soil–water partition coefficient", "k_d", "cm³/g");
    private static final NumberParameter SOLIDS_DENSITY =
            Publication.positive("solids_density", "Density of the solids", "ρ_s", "g/cm³");
    private static final NumberParameter BOX_VOLUME =
            Publication.positive("box_volume", "Volume of a cuttings box", "V_box", "m³");
    private static final NumberParameter BOX_TIME =
            Publication.positive("box_minutes", "Time to wash a box", "τ", "min");

    static final ParameterGroup GROUP = ParameterGroup.defaults(
            "The worker",
            MODEL,
            LIMIT,
            WIND_SPEED,
            LENGTH,
            WIDTH,
            DEPTH,
            HEIGHT,
            DIFFUSIVITY,
            HENRY,
            PARTITION,
            SOLIDS_DENSITY,
            BOX_VOLUME,
            BOX_TIME);

    private static final Unit FLOW = Unit.of("L/s");
    private static final Quantity ABOVE_WASTE =
            Quantity.of("air_at_waste", "Benzene in the air at the waste", "C_air", MG_PER_L);
    private static final Equation RELEASE = Quantity.of(
                    "worker_emission", "Emission that reaches the exposure limit", "M_bz", Unit.of("mg/s"))
            .is("PEL * v * W_b * h", REPORT.at("occupational Eq. 8"));
    private static final Equation DIFFUSED = Quantity.of("diffusion_flow", "Air cleared by diffusion", "K_d", FLOW)
            .is("D_bz * (L_b * W_b * 10000) / (d * 1000)", REPORT.at("occupational Eq. 7"));
    private static final Equation DISPLACED = Quantity.of("box_flow", "Air pushed from the boxes", "K_b", FLOW)
            .is("V_box * 1000 / (τ * 60)", REPORT.at("Appendix 2"));
    private static final Equation BY_DIFFUSION =
            ABOVE_WASTE.is("M_bz / K_d + PEL / 1000", REPORT.at("occupational Eq. 7"));
    private static final Equation BY_BOXES = ABOVE_WASTE.is("M_bz / K_b", REPORT.at("Appendix 2"));
    private static final Equation BY_BOTH =
            ABOVE_WASTE.is("(M_bz + K_d * PEL / 1000) / (K_d + K_b)", REPORT.at("occupational Eq. 7 and Appendix 2"));
    private static final Equation AQUEOUS = Quantity.of("aqueous", "Benzene in the waste’s water", "C_aq", MG_PER_L)
            .is("C_air / H", REPORT.at("occupational Eq. 6"));
    private static final Equation IN_WASTE = Quantity.of("mpc", "Industrial limit", "MPC_ind", MG_PER_KG)
            .is("C_aq * (ρ_s * k_d * θ_s + 1 - θ_s)", REPORT.at("occupational Eq. 4"))
            .empirical();
    private static final Equation BY_MASS = Quantity.of(
                    "mpc_industrial_by_mass", "Industrial limit, divided by the density", "MPC_mass", MG_PER_KG)
            .is("MPC_ind / (ρ_w / 1000)", WORKER_UNIT.citation())
            .empirical();

    static final List<Equation> EQUATIONS =
            List.of(RELEASE, DIFFUSED, DISPLACED, BY_DIFFUSION, BY_BOXES, BY_BOTH, AQUEOUS, IN_WASTE, BY_MASS);

    static Worker of(Worksheet sheet) {
        Value limit = sheet.value(LIMIT);
        Value release = sheet.compute(RELEASE, limit, sheet.value(WIND_SPEED), sheet.value(WIDTH), sheet.value(HEIGHT));
        Value diffused = sheet.compute(
                DIFFUSED, sheet.value(DIFFUSIVITY), sheet.value(LENGTH), sheet.value(WIDTH), sheet.value(DEPTH));
        Value displaced = sheet.compute(DISPLACED, sheet.value(BOX_VOLUME), sheet.value(BOX_TIME));
        Map<Option, Value> inWater = new LinkedHashMap<>();
        inWater.put(DIFFUSION, aqueous(sheet, DIFFUSION, BY_DIFFUSION, release, diffused, limit));
        inWater.put(BOX, aqueous(sheet, BOX, BY_BOXES, release, displaced));
        inWater.put(COMBINED, aqueous(sheet, COMBINED, BY_BOTH, release, diffused, limit, displaced));
        return new Worker(sheet.choice(MODEL), inWater);
    }

    private static Value aqueous(Worksheet sheet, Option model, Equation air, Operand... operands) {
        Worksheet part = sheet.part("worker." + model.id(), model.label());
        return part.compute(AQUEOUS, part.compute(air, operands), sheet.value(HENRY));
    }

    /** Records a waste's limit by each model, and returns that of the chosen one. */
    Value limit(Worksheet sheet, Waste waste) {
        Worksheet part = waste.part(sheet);
        Map<Option, Value> byModel = new HashMap<>();
        inWater.forEach((each, aqueous) -> byModel.put(
                each,
                part.compute(
                        IN_WASTE.named(
                                "mpc_" + each.id(),
                                "Industrial limit, by " + each.id().replace('_', ' ')),
                        aqueous,
                        sheet.value(SOLIDS_DENSITY),
                        sheet.value(PARTITION),
                        waste.solids(sheet))));
        Value chosen = part.choose(
                IN_WASTE.named("mpc_industrial", "Industrial limit").quantity(),
                requireNonNull(byModel.get(model.option())),
                because("It is that of the chosen model.", WORKER_UNIT.citation(), model));
        part.compute(
                BY_MASS,
                chosen,
                part.row("wastes", waste.id())
                        .value("density", Quantity.of("density", "Density", "ρ_w", Unit.of("kg/m³"))));
        return chosen;
    }
}
