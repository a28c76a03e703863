package org.outfall.epa;

import static org.outfall.epa.EpaModels.KG_PER_YEAR;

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

/** The lines of a mass balance: yearly amounts, each with its share of the production volume. */
public final class Balance {
    private static final double ROUNDING_OF_SUMS = 1e-9;

    private final Equation released;
    private final Equation share;

    /** Declares the balance of a scenario, citing its ground for it. */
    public Balance(Citation citation) {
        released = annual("Annual amount", "E_total").is("sum(E_annual)", citation);
        share = Quantity.of("share", "Share of the production volume", "P", Unit.of("%"))
                .is("100 * Q / Q_chem_yr", citation);
    }

    /** The left side of a line's equation. */
    public static Quantity annual(String label, String symbol) {
        return Quantity.of("annual", label, symbol, KG_PER_YEAR);
    }

    /** Every equation that this may use. */
    public List<Equation> equations() {
        return List.of(released, share);
    }

    /** Records {@code annual} and {@code share} on a part. */
    public Value line(Worksheet part, Equation equation, Operand... operands) {
        Value amount = part.compute(equation, operands);
        part.compute(share, amount.as("Q"), part.value(FacilityEstimates.PRODUCTION_VOLUME));
        return amount;
    }

    /** Records a line that sums some releases in their worst case. */
    public Value sum(Worksheet part, List<ReleasePoint> points) {
        return line(
                part,
                released,
                Series.of("E_annual", points, point -> point.worst().annual()));
    }

    /** Records the line {@code released}, and warns if it is more than the production volume. */
    public Value released(Worksheet sheet, List<ReleasePoint> points) {
        Value total = sum(sheet.part("released", "All releases"), points);
        if (isOverdrawn(sheet, total)) {
            sheet.warn(
                    "The releases add up to more than the production volume: " + Figures.precise(total.forWording())
                            + " against "
                            + Figures.precise(sheet.value(FacilityEstimates.PRODUCTION_VOLUME)
                                    .forWording()) + " kg/yr. The mass balance shows why.");
        }
        return total;
    }

    /** Tells whether an amount is more than the production volume. */
    public static boolean isOverdrawn(Worksheet sheet, Value amount) {
        return amount.forWording()
                > sheet.value(FacilityEstimates.PRODUCTION_VOLUME).forWording() * (1 + ROUNDING_OF_SUMS);
    }
}
