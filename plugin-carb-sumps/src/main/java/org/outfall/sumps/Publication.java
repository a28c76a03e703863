package org.outfall.sumps;

import java.util.List;
import org.outfall.api.Reference;
import org.outfall.api.Remark;

/** The methodology, our rulings on it, and its erratum. */
final class Publication {
    static final Reference CARB = new Reference(
            "CARB 1993",
            "California Air Resources Board (1993). Area source methodology, section 4.1: Oil & Gas Production Sumps and"
                    + " Pits. Updated December 1993.");

    static final Remark GRAVITY_WINS = Remark.ruling(
            "SU-R1",
            "An API gravity decides between light and heavy crude, even against a stated service. With no gravity the"
                    + " stated service decides, and with neither the crude is heavy.");

    static final Remark CONVERSIONS = Remark.ruling(
            "SU-R2",
            "A year is 365 days, and a ton is the short ton of 2,000 lb. Totals include carried-over estimates.");

    static final Remark CONTROLS = Remark.ruling(
            "SU-R3",
            "The control efficiency, for a covered sump, is Outfall’s addition. The publication has none, so it is 0"
                    + " unless one is entered.");

    static final Remark BASELINE = Remark.ruling(
            "SU-R4",
            "Table II’s tonnages cannot be derived from its areas, because the mix of sump types is not printed. They"
                    + " are reference data, used here only for comparison.");

    static final Remark AIR_BASIN = Remark.ruling(
            "SU-R5",
            "A row with no air basin takes the one under which Table II lists its county. Enter the basin where a county"
                    + " lies in more than one.");

    static final Remark PROCESS_RATE = Remark.ruling(
            "SU-R6",
            "The process rate is the area of the listed sumps, emergency sumps included. A carried-over estimate has no area.");

    static final Remark VENTURA = Remark.erratum(
            "SU-1",
            "Table II prints 418.10 tons of TOG for Ventura’s 69,315 ft². The text says that the county reported its sumps"
                    + " and that none is primary, so Table I gives at most 264 tons. The comparison uses the printed figure.");

    static final List<Remark> REMARKS =
            List.of(GRAVITY_WINS, CONVERSIONS, CONTROLS, BASELINE, AIR_BASIN, PROCESS_RATE, VENTURA);

    private Publication() {}
}
