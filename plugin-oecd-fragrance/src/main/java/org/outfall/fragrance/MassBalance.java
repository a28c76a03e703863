package org.outfall.fragrance;

import static org.outfall.api.Reason.because;
import static org.outfall.fragrance.Publication.BALANCE;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.Balance;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.ReleasePoint;

/** Where a year's production volume goes. */
final class MassBalance {
    private static final Balance LINES = new Balance(BALANCE.citation());
    private static final Equation IN_PRODUCT =
            Balance.annual("Annual amount", "Q_product").is("Q_chem_yr - E_total", BALANCE.citation());

    static final List<Equation> EQUATIONS =
            Stream.concat(LINES.equations().stream(), Stream.of(IN_PRODUCT)).toList();

    private MassBalance() {}

    /** Returns all that is released. */
    static Value record(Worksheet sheet, List<ReleasePoint> residues, List<ReleasePoint> vapor) {
        LINES.sum(sheet.part("balance.residues", "Residues and dust"), residues);
        LINES.sum(sheet.part("balance.vapor", "Vapour, worst case"), vapor);
        Value released = LINES.released(
                sheet, Stream.concat(residues.stream(), vapor.stream()).toList());
        Worksheet product = sheet.part("balance.product", "Left for the product");
        if (Balance.isOverdrawn(sheet, released)) {
            product.notApplicable(
                    IN_PRODUCT.quantity(),
                    because(
                            "Nothing is left for the product. A site is taken to empty at least one whole container, and"
                                    + " vapour does not depend on the amount used, so the estimates are too high for so small a volume or so volatile a chemical.",
                            BALANCE.citation(),
                            released));
        } else {
            LINES.line(product, IN_PRODUCT, sheet.value(FacilityEstimates.PRODUCTION_VOLUME), released);
        }
        return released;
    }
}
