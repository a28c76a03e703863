package org.outfall.oilwell;

import static org.outfall.epa.EpaModels.KG_PER_YEAR;
import static org.outfall.oilwell.Inputs.EQUIPMENT_RESIDUE;
import static org.outfall.oilwell.Inputs.PRODUCTION_VOLUME;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Operand;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Release;
import org.outfall.epa.Throughput;

/** Accounts for a year's production volume. No line is a remainder, so the total is a true check. */
record MassBalance(Value released, Value recycled) {
    private static final double ROUNDING_OF_SUMS = 1e-9;
    private static final Citation RULING = Publication.BALANCE.citation();

    private static final Equation RELEASED = annual("Annual amount", "E_total").is("sum(E_annual)", RULING);
    private static final Equation RECYCLED =
            annual("Annual amount", "Q_recycled").is("Q_recycled_day * TIME_operating * N_sites", RULING);
    private static final Equation WHOLE_CONTAINERS =
            annual("Correction", "Δ_containers").is("Q_chem_yr * F_container - E_annual", RULING);
    private static final Equation COUNTED_TWICE =
            annual("Correction", "Δ_overlap").is("-Q_chem_yr * F_container * F_equip", RULING);
    private static final Equation TOTAL =
            annual("Annual amount", "Q_total").is("E_total + Q_recycled + Δ_containers + Δ_overlap", RULING);
    private static final Equation SHARE = Quantity.of("share", "Share of the production volume", "P", Unit.of("%"))
            .is("100 * Q / Q_chem_yr", RULING);

    static final List<Equation> EQUATIONS = List.of(RELEASED, RECYCLED, WHOLE_CONTAINERS, COUNTED_TWICE, TOTAL, SHARE);

    private static Quantity annual(String label, String symbol) {
        return Quantity.of("annual", label, symbol, KG_PER_YEAR);
    }

    static MassBalance of(Worksheet sheet, Throughput use, Releases releases) {
        Value volume = sheet.value(PRODUCTION_VOLUME);
        Value residue = sheet.value(ContainerResidue.RESIDUE_FRACTION);
        Value released = line(
                sheet.part("released", "All releases"),
                RELEASED,
                Series.of("E_annual", releases.bySource().values(), Release::annual));
        Value recycled = line(Releases.recycling(sheet), RECYCLED, releases.recycled(), use.days(), use.sites());
        Value containers = line(
                sheet.part("balance.whole_containers", "Containers emptied on whole days"),
                WHOLE_CONTAINERS,
                volume,
                residue,
                releases.from(ReleaseSource.CONTAINER_RESIDUE).annual());
        Value overlap = line(
                sheet.part("balance.counted_twice", "Container residue counted again in tank bottoms"),
                COUNTED_TWICE,
                volume,
                residue,
                sheet.value(EQUIPMENT_RESIDUE));
        line(sheet.part("balance.total", "Accounted for"), TOTAL, released, recycled, containers, overlap);
        if (released.number() > volume.number() * (1 + ROUNDING_OF_SUMS)) {
            sheet.warn("The releases add up to more than the production volume: " + Figures.precise(released.number())
                    + " against " + Figures.precise(volume.number()) + " kg/yr. The mass balance shows why.");
        }
        return new MassBalance(released, recycled);
    }

    private static Value line(Worksheet part, Equation equation, Operand... operands) {
        Value amount = part.compute(equation, operands);
        part.compute(SHARE, amount.as("Q"), part.value(PRODUCTION_VOLUME));
        return amount;
    }
}
