package org.outfall.charm;

import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Eq. 33: between a risk quotient and the share of species that it puts at risk. */
public final class Risk {
    public static final NumberParameter MEAN = NumberParameter.of(
                    "risk_mean", "Mean of the risk curve", "X_m", Unit.NONE)
            .in(Range.ANY)
            .byDefault();
    public static final NumberParameter DEVIATION = Publication.constant(
                    "risk_deviation", "Standard deviation of the risk curve", "S_m", Unit.NONE)
            .in(Range.between(1, 10));

    public static final Equation OF_QUOTIENT = Quantity.of("risk", "Risk", "R", Unit.FRACTION)
            .is("normal((ln(RQ) - X_m) / S_m)", Publication.GUIDE.at("Eq. 33"));
    public static final Equation TO_QUOTIENT = Quantity.of("quotient", "Risk quotient", "RQ", Unit.NONE)
            .is("exp(X_m + S_m * probit(R))", Publication.GUIDE.at("Eq. 33, inverted"));
    public static final Equation PERCENT = Quantity.of("risk_percent", "Species at risk", "P", Unit.of("%"))
            .is("100 * R", Publication.GUIDE.at("section 8.1"));

    private Risk() {}

    public static Value of(Worksheet sheet, Value quotient) {
        return sheet.compute(OF_QUOTIENT, quotient.as("RQ"), sheet.value(MEAN), sheet.value(DEVIATION));
    }

    public static Value toQuotient(Worksheet sheet, Value risk) {
        if (risk.isPresent() && !(risk.isAbove(0) && risk.isBelow(1))) {
            return sheet.notApplicable(
                    TO_QUOTIENT.quantity(),
                    Reason.because(
                            "A risk that cannot be told from 0% or 100% has no risk quotient.",
                            TO_QUOTIENT.citation(), risk));
        }
        return sheet.compute(TO_QUOTIENT, sheet.value(MEAN), sheet.value(DEVIATION), risk.as("R"));
    }
}
