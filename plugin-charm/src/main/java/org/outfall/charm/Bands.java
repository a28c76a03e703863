package org.outfall.charm;

import static org.outfall.charm.Publication.CEFAS;
import static org.outfall.charm.Publication.MG_PER_L;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Text;
import org.outfall.api.Traced;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The colour band of a hazard quotient under the UK's scheme, and the dose that would earn each better one. */
final class Bands {
    private static final String TABLE = "bands";
    private static final String LAST = "purple";
    private static final Quantity LIMIT = Quantity.of("limit", "Quotient below", "HQ_limit", Unit.NONE);

    static final List<Equation> EQUATIONS = List.of(doseBelow(MG_PER_L));

    private Bands() {}

    /** Every PEC of a hazard assessment is in proportion to the dose. */
    private static Equation doseBelow(Unit unit) {
        return Quantity.of("dose_below", "Dose below which it is reached", "C_below", unit)
                .is("C_dose * HQ_limit / HQ", CEFAS.at("colour bands, solved for the dose"));
    }

    static void record(Worksheet sheet, Value quotient) {
        NumberParameter dose = Use.dose(sheet);
        List<String> bands = sheet.keys(TABLE).stream()
                .map(keys -> keys.get(0))
                .sorted(Comparator.comparingDouble(band -> sheet.peek(TABLE, "below", band)))
                .toList();
        List<Traced> basis = new ArrayList<>(List.of(quotient));
        String reached = LAST;
        String better = "";
        Optional<Value> toImprove = Optional.empty();
        for (String band : bands) {
            Worksheet part = sheet.part("band." + band, name(band));
            Value limit = part.row(TABLE, band).value("below", LIMIT);
            if (quotient.isBelow(limit)) {
                reached = band;
                basis.add(limit);
                break;
            }
            better = band;
            toImprove = Optional.of(part.compute(
                    doseBelow(dose.quantity().unit()), sheet.value(dose).as("C_dose"), limit, quotient.as("HQ")));
        }
        Text colour = sheet.decide(
                Named.of("colour_band", "Indicative OCNS colour band"),
                Option.of(reached, name(reached)),
                new Reason("It is the best band whose limit the quotient is under.", CEFAS.at("colour bands"), basis));
        sheet.conclude("Its indicative OCNS colour band is {}.", colour);
        if (toImprove.isPresent()) {
            sheet.conclude("It would be " + name(better) + " at a dose below {}.", toImprove.get());
        }
    }

    private static String name(String band) {
        return Character.toUpperCase(band.charAt(0)) + band.substring(1);
    }
}
