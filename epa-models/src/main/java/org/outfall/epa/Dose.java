package org.outfall.epa;

import static org.outfall.epa.EpaModels.CHEMSTEER;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The potential dose for each kilogram of a worker: on a day of exposure, over the working years, and over a life. */
public final class Dose {
    private static final Unit DOSE = Unit.of("mg/kg-day");
    private static final Citation SOURCE = CHEMSTEER.at("dose rates");

    private static final NumberParameter BODY_WEIGHT = NumberParameter.of(
                    "body_weight", "Body weight", "BW", Unit.of("kg"))
            .in(Range.above(0))
            .byDefault();
    private static final NumberParameter WORKING_YEARS = years("exposure_years", "Years of exposure", "EY");
    private static final NumberParameter AVERAGING_YEARS =
            years("averaging_years", "Years that the average dose covers", "AT");
    private static final NumberParameter LIFETIME_YEARS = years("lifetime_years", "Years of a life", "AT_life");

    /** The defaults of the doses, as a group of a form. */
    public static final ParameterGroup PARAMETERS =
            ParameterGroup.defaults("Doses", BODY_WEIGHT, WORKING_YEARS, AVERAGING_YEARS, LIFETIME_YEARS);

    private static final Equation ACUTE =
            Quantity.of("acute", "Acute dose", "APDR", DOSE).is("I / BW", SOURCE);
    private static final Equation AVERAGE =
            Quantity.of("average", "Average daily dose", "ADD", DOSE).is("I * ED * EY / (BW * AT * 365)", SOURCE);
    private static final Equation LIFETIME = Quantity.of("lifetime", "Lifetime average daily dose", "LADD", DOSE)
            .is("I * ED * EY / (BW * AT_life * 365)", SOURCE);

    /** Every equation that this may use. */
    public static final List<Equation> EQUATIONS = List.of(ACUTE, AVERAGE, LIFETIME);

    private Dose() {}

    private static NumberParameter years(String id, String label, String symbol) {
        return NumberParameter.of(id, label, symbol, Unit.of("yr"))
                .in(Range.above(0))
                .byDefault();
    }

    /** Records {@code dose.ACTIVITY.ROUTE.acute}, {@code average} and {@code lifetime}, which doses.html shows. */
    public static void record(Worksheet sheet, List<Exposure> exposures) {
        Value weight = sheet.value(BODY_WEIGHT);
        Value years = sheet.value(WORKING_YEARS);
        for (NumberParameter span : List.of(AVERAGING_YEARS, LIFETIME_YEARS)) {
            if (years.isAbove(sheet.value(span))) {
                sheet.refuse(
                        sheet.isEntered(WORKING_YEARS) ? WORKING_YEARS : span,
                        "“" + WORKING_YEARS.label() + "” is more than “" + span.label()
                                + "”. Give both, with the first no greater.");
            }
        }
        for (Exposure exposure : exposures) {
            for (Exposure.Route route : exposure.routes()) {
                Worksheet part =
                        sheet.part("dose." + exposure.id() + "." + route.id(), exposure.label() + ", " + route.label());
                Value amount = route.amount().as("I");
                Value days = exposure.days().as("ED");
                part.compute(ACUTE, amount, weight);
                part.compute(AVERAGE, amount, days, years, weight, sheet.value(AVERAGING_YEARS));
                part.compute(LIFETIME, amount, days, years, weight, sheet.value(LIFETIME_YEARS));
            }
        }
    }
}
