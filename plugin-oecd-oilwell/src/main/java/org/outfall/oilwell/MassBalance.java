package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.EQUIPMENT_RESIDUE;
import static org.outfall.oilwell.Inputs.PRODUCTION_VOLUME;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.Balance;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Throughput;

/** Accounts for a year's production volume. No line is a remainder, so the total is a true check. */
record MassBalance(Value released, Value recycled) {

    private static final Citation RULING = Publication.BALANCE.citation();

    private static final Balance LINES = new Balance(RULING);
    private static final Equation RECYCLED =
            Balance.annual("Annual amount", "Q_recycled").is("Q_recycled_day * TIME_operating * N_sites", RULING);
    private static final Equation WHOLE_CONTAINERS =
            Balance.annual("Correction", "Δ_containers").is("Q_chem_yr * F_container - E_annual", RULING);
    private static final Equation COUNTED_TWICE =
            Balance.annual("Correction", "Δ_overlap").is("-Q_chem_yr * F_container * F_equip", RULING);
    private static final Equation TOTAL =
            Balance.annual("Annual amount", "Q_total").is("E_total + Q_recycled + Δ_containers + Δ_overlap", RULING);
    static final List<Equation> EQUATIONS = Stream.concat(
                    LINES.equations().stream(), Stream.of(RECYCLED, WHOLE_CONTAINERS, COUNTED_TWICE, TOTAL))
            .toList();

    static MassBalance of(Worksheet sheet, Throughput use, Releases releases) {
        Value volume = sheet.value(PRODUCTION_VOLUME);
        Value residue = sheet.value(ContainerResidue.RESIDUE_FRACTION);
        Value released = LINES.released(sheet, releases.points());
        Value recycled = LINES.line(Releases.recycling(sheet), RECYCLED, releases.recycled(), use.days(), use.sites());
        Value containers = LINES.line(
                sheet.part("balance.whole_containers", "Containers emptied on whole days"),
                WHOLE_CONTAINERS,
                volume,
                residue,
                releases.from(ReleaseSource.CONTAINER_RESIDUE).annual());
        Value overlap = LINES.line(
                sheet.part("balance.counted_twice", "Container residue counted again in tank bottoms"),
                COUNTED_TWICE,
                volume,
                residue,
                sheet.value(EQUIPMENT_RESIDUE));
        LINES.line(sheet.part("balance.total", "Accounted for"), TOTAL, released, recycled, containers, overlap);
        return new MassBalance(released, recycled);
    }
}
