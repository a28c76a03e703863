package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.KOW;
import static org.outfall.oilwell.Inputs.LOG_KOW;
import static org.outfall.oilwell.Publication.ESD;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The octanol-water partition coefficient, whichever way it was given. */
final class Kow {
    /** A logarithm that is quoted to one decimal may be off by this much. */
    private static final double ROUNDING_OF_A_LOGARITHM = 0.05;

    private static final Equation FROM_LOGARITHM = KOW.quantity().is("10^logK_ow", ESD.at("Eq. 4-4a"));

    static final List<Equation> EQUATIONS = List.of(FROM_LOGARITHM);

    private Kow() {}

    static boolean isKnown(Worksheet sheet) {
        return sheet.isEntered(KOW) || sheet.isEntered(LOG_KOW);
    }

    static Optional<Value> of(Worksheet sheet) {
        Optional<Value> logarithm = sheet.entered(LOG_KOW);
        if (!sheet.isEntered(KOW)) {
            return logarithm.map(log -> sheet.compute(FROM_LOGARITHM, log));
        }
        Value kow = sheet.value(KOW);
        if (logarithm.isPresent()
                && Math.abs(Math.log10(kow.number()) - logarithm.get().number()) > ROUNDING_OF_A_LOGARITHM) {
            sheet.refuse(
                    LOG_KOW,
                    "This disagrees with the Kow of " + Figures.exact(kow.forWording())
                            + " (kow). Give only one of the two.");
        }
        if (kow.is(0)) {
            sheet.warn("A Kow of 0 puts none of the chemical in the oil. If 0 is its logarithm, enter it as log Kow.");
        }
        return Optional.of(kow);
    }
}
