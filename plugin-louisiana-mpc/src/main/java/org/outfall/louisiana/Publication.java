package org.outfall.louisiana;

import java.util.List;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Unit;

/** The report, the rule that followed it, our rulings and its errata. */
final class Publication {
    static final Reference REPORT = new Reference(
            "CSI 2000",
            "Thomas, F. B., Compliance Solutions, Inc. (2000). Risk-Based Evaluation of Exploration & Production Wastes. Phase 3 report to the Louisiana Department of Natural Resources.");
    static final Reference RULE = new Reference(
            "LAC 43:XIX.507.A.3",
            "Louisiana Administrative Code, Title 43, Part XIX, section 507.A.3, as it stood in September 2024.");

    static final Remark DISTANCE = Remark.ruling(
            "LA-R1",
            "The resident is at the setback plus half the side of a square cell. Table F-3’s middle band covers 100 to 1,000 m, both included.");
    static final Remark ROUNDED_EMISSION = Remark.ruling(
            "LA-R2",
            "The allowable emission is rounded to three figures, as the report did. Its limits follow only from that.");
    static final Remark MASSES = Remark.ruling(
            "LA-R3",
            "Waste masses are Table F-5’s totals, scaled by the cell’s area, unless a facility gives its own. Waste 15 is added to the others only where its barrels are given; otherwise the totals already hold it.");
    static final Remark WORKER_UNIT = Remark.ruling(
            "LA-R4",
            "The worker model uses Table F-1, with solids at 2.6 g/cm³ where section F’s text has 1.208. Appendix 2’s model keeps its own, smaller box. Eq. 4 yields mg for each litre of waste, which the report labels mg/kg. We keep that figure as the limit, and show it divided by the waste’s density beside it.");
    static final Remark AS_PRINTED = Remark.ruling(
            "LA-R5",
            "A sample exceeds a limit when it is above the limit as printed: whole mg/kg, or two figures under 10. Each is held against both limits.");
    static final Remark RESULTS = Remark.ruling(
            "LA-R6",
            "A measured total wins over an estimate from the leachate. A non-detect counts at its detection limit, and is inconclusive if that is above the limit. A sample with no result, or of a waste with no limit, never passes.");
    static final Remark ATTENTION = Remark.ruling(
            "LA-R7",
            "A waste type needs attention when 5% or more of its samples exceed a limit. The report says more than 5%, but names code 05 at exactly 5.0%.");
    static final Remark SETBACK = Remark.ruling(
            "LA-R8",
            "The setback for a load is the least whole number of metres from which the air limit is met at every greater distance.");

    static final Remark WIND = Remark.erratum(
            "LA-1",
            "The note under Table F-2 gives a wind of 2.0 m/s. Table F-4 follows only from the 3.9 m/s of the table itself.");
    static final Remark BARRELS = Remark.erratum(
            "LA-2",
            "The note to Table D-2 multiplies each W15 factor by 19,834. The printed column is 255 barrels, shared in proportion to the factors.");
    static final Remark CODE_04 =
            Remark.erratum("LA-3", "The industrial limit of code 04 is printed as 1,026. The equations give 1,025.");
    static final Remark STRICTER = Remark.erratum(
            "LA-4",
            "The report calls the residential limit the stricter for every waste. For code 12 it is not: 1,214 against 1,015.");

    static final List<Remark> REMARKS = List.of(
            DISTANCE,
            ROUNDED_EMISSION,
            MASSES,
            WORKER_UNIT,
            AS_PRINTED,
            RESULTS,
            ATTENTION,
            SETBACK,
            WIND,
            BARRELS,
            CODE_04,
            STRICTER);

    static final Unit MG_PER_KG = Unit.of("mg/kg");
    static final Unit MG_PER_L = Unit.of("mg/L");
    static final Unit MG_PER_M3 = Unit.of("mg/m³");
    static final Unit KG_PER_YEAR = Unit.of("kg/yr");
    static final Unit METRES = Unit.of("m");

    private Publication() {}

    /** Declares a number above 0 whose default is the constant with its id. */
    static NumberParameter positive(String id, String label, String symbol, String unit) {
        return NumberParameter.of(id, label, symbol, Unit.of(unit))
                .in(Unit.of(unit).equals(Unit.FRACTION) ? Range.above(0).upTo(1) : Range.above(0))
                .byDefault();
    }
}
