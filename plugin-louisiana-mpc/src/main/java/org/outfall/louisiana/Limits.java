package org.outfall.louisiana;

import static org.outfall.louisiana.Publication.AS_PRINTED;
import static org.outfall.louisiana.Publication.CODE_04;
import static org.outfall.louisiana.Publication.MG_PER_KG;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.STRICTER;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** A waste's two limits as they are printed, which is what a sample is held against. */
record Limits(Optional<Value> residential, Optional<Value> industrial) {
    static final NumberParameter CYCLES = Publication.positive("cycles", "Treatment cycles", "N", "cycles/yr");

    private static final double TWO_FIGURES_UNDER = 10;
    private static final Quantity PRINTED = Quantity.of("limit", "Limit, as printed", "L", MG_PER_KG);
    private static final Equation RESIDENTIAL = Quantity.of(
                    "mpc_residential", "Residential limit", "MPC_res", MG_PER_KG)
            .is("E_bz * 1000000 / (N * M_w)", REPORT.at("residential Eq. 6"));
    private static final Equation WHOLE = PRINTED.is("round(MPC)", AS_PRINTED.citation());
    private static final Equation TWO_FIGURES = PRINTED.is(
                    "round(MPC / 10^(floor(log10(MPC)) - 1)) * 10^(floor(log10(MPC)) - 1)", AS_PRINTED.citation())
            .empirical();

    static final Equation MULTIPLIER = Quantity.of("tclp_multiplier", "TCLP multiplier", "m", Unit.of("L/kg"))
            .is("1 + 19 * θ_s", REPORT.at("Table G-1"))
            .empirical();
    static final List<Equation> EQUATIONS = List.of(RESIDENTIAL, WHOLE, TWO_FIGURES, MULTIPLIER);

    static Map<Waste, Limits> of(Worksheet sheet, Resident resident) {
        Map<Waste, Value> masses = Masses.of(sheet.section("Waste in the cell"));
        Worksheet forResidents = sheet.section("Residential limits");
        Worksheet forWorkers = sheet.section("Industrial limits");
        Map<Waste, Value> residential = new HashMap<>();
        masses.forEach((waste, mass) -> residential.put(
                waste,
                printed(
                        waste.part(forResidents),
                        "residential",
                        waste.part(forResidents)
                                .compute(RESIDENTIAL, resident.allowable(), sheet.value(CYCLES), mass))));
        Worker worker = Worker.of(forWorkers);
        Map<Waste, Limits> all = new LinkedHashMap<>();
        for (Waste waste : Waste.ALL) {
            Optional<Value> industrial = waste.isIn(sheet, "boxed_wastes")
                    ? Optional.of(printed(waste.part(forWorkers), "industrial", worker.limit(forWorkers, waste)))
                    : Optional.empty();
            multiplier(sheet, waste);
            all.put(waste, new Limits(Optional.ofNullable(residential.get(waste)), industrial));
        }
        all.forEach((waste, own) -> own.mentionErrata(sheet, waste));
        return all;
    }

    /** An erratum touches a calculation only if that has the very figures of which it speaks. */
    private void mentionErrata(Worksheet sheet, Waste waste) {
        if (waste.id().equals("04") && is(industrial, 1025)) {
            sheet.mention(CODE_04);
        }
        if (waste.id().equals("12") && is(residential, 1214) && is(industrial, 1015)) {
            sheet.mention(STRICTER);
        }
    }

    private static boolean is(Optional<Value> limit, int printed) {
        return limit.filter(value -> value.forWording() == printed).isPresent();
    }

    /** Empty for a waste whose solids the report does not give. */
    static Optional<Value> multiplier(Worksheet sheet, Waste waste) {
        Worksheet section = sheet.section("TCLP multipliers");
        return waste.isIn(sheet, "wastes")
                ? Optional.of(waste.part(section).compute(MULTIPLIER, waste.solids(section)))
                : Optional.empty();
    }

    private static Value printed(Worksheet part, String kind, Value limit) {
        Equation rounding = limit.isBelow(TWO_FIGURES_UNDER) ? TWO_FIGURES : WHOLE;
        return part.compute(rounding.named("limit_" + kind, "The " + kind + " limit, as printed"), limit.as("MPC"));
    }
}
