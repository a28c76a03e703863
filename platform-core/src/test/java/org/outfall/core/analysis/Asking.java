package org.outfall.core.analysis;

import java.util.function.Consumer;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.core.Tanks;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.run.Case;

/** Puts questions to the tanks, whose daily use is (V × rho + the drums) / D, with rho 1 and D 250 by default. */
final class Asking {
    static final Citation RULE = Tanks.HANDBOOK.at("section 9");
    private static final Equation TRIPS =
            Quantity.of("trips", "Trips", "N", Unit.NONE).is("ceil(V / 300)", RULE);
    private static final Equation LOAD =
            Quantity.of("load", "Load of a trip", "L", Unit.of("L")).is("V / N", RULE);

    private Asking() {}

    static Analyses of(String inputs, String analyses) {
        return Analyst.calculate(Tanks.document("'inputs': {" + inputs + "}, 'analyses': {" + analyses + "}"))
                .analyses();
    }

    static Analyses of(Consumer<Worksheet> calculator, String inputs, String analyses) {
        return Analyst.calculate(prepared(calculator, inputs, analyses)).analyses();
    }

    static Case prepared(Consumer<Worksheet> calculator, String inputs, String analyses) {
        return Tanks.prepare("'inputs': {" + inputs + "}, 'analyses': {" + analyses + "}", calculator);
    }

    /** Whole trips of 300 L. Above 2,000 L the method does not apply, and below 100 L the input is refused. */
    static void trips(Worksheet sheet) {
        Value volume = sheet.value(Tanks.VOLUME);
        if (volume.isBelow(100)) {
            sheet.refuse(Tanks.VOLUME, "Give at least 100 L.");
        }
        Value trips = volume.isAbove(2000)
                ? sheet.notApplicable(TRIPS.quantity(), Reason.because("The tank is too large to carry.", RULE))
                : sheet.compute(TRIPS, volume);
        sheet.headline("Trips", trips);
        sheet.compute(LOAD, volume, trips);
    }

    /** One equation of the volume. */
    static Consumer<Worksheet> curve(String formula) {
        return sheet -> sheet.headline(
                "y", sheet.compute(Quantity.of("y", "y", "y", Unit.NONE).is(formula, RULE), sheet.value(Tanks.VOLUME)));
    }
}
