package org.outfall.charm;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.GUIDE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.outfall.api.Chart;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Section 3.3: the product's quotient, what sets it, and what follows from it. */
final class Product {
    private static final Equation HIGHEST = quotient(false).is("max(Q)", GUIDE.at("Eq. 30 and 31"));

    static final List<Equation> EQUATIONS = List.of(HIGHEST);

    private Product() {}

    private static Quantity quotient(boolean risk) {
        return Quantity.of("quotient", risk ? "Risk quotient" : "Hazard quotient", risk ? "RQ" : "HQ", Unit.NONE);
    }

    static void withoutQuotient(Worksheet sheet, String why, Citation citation) {
        Value none = sheet.notApplicable(
                quotient(Use.isRisk(sheet)), because("CHARM gives this product no quotient. " + why, citation));
        sheet.conclude("CHARM gives this product no quotient. " + why);
        sheet.headline(quotient(Use.isRisk(sheet)).label(), none);
    }

    static void conclude(Worksheet sheet, List<Quotients> assessed) {
        boolean risk = Use.isRisk(sheet);
        Quantity name = quotient(risk);
        Quotients highest = Collections.max(assessed, Comparator.comparing(Quotients::quotient, Value::compare));
        Value quotient = sheet.compute(
                new Equation(name, HIGHEST.formula(), HIGHEST.citation()),
                Series.of("Q", assessed, Quotients::quotient));
        Reason same = because("It is that of the substance with the highest quotient.", GUIDE.at("section 6"));
        Value low = sheet.choose(
                Quantity.of("quotient_low", "Low end of the 90% interval", "Q_low", Unit.NONE), highest.low(), same);
        Value high = sheet.choose(
                Quantity.of("quotient_high", "High end of the 90% interval", "Q_high", Unit.NONE),
                highest.high(),
                same);

        sheet.conclude(
                "The " + name.label().toLowerCase(Locale.ROOT) + " is {}, with a 90% interval from {} to {}.",
                quotient,
                low,
                high);
        sheet.conclude(
                "It is set by {} in the " + (highest.bySediment() ? "sediment" : "water") + ", against the test of {}.",
                sheet.label(
                        Named.of("set_by", "Substance that sets the quotient"),
                        highest.substance().name()),
                sheet.label(Named.of("set_by_test", "Test that sets it"), Pnec.decidingTest(highest.deciding())));
        sheet.conclude(
                quotient.isAbove(1)
                        ? "That is above 1, so an effect may be expected."
                        : "That is not above 1, so no effect is predicted.");
        sheet.headline(name.label(), quotient);
        if (risk) {
            Value percent = sheet.compute(Risk.PERCENT, Risk.of(sheet, quotient));
            sheet.conclude("It puts {} of species at risk.", percent);
            sheet.headline("Species at risk", percent);
        } else {
            Bands.record(sheet.section("Indicative OCNS outcome"), quotient);
        }
        sheet.headline("90% interval, high end", high);
        sheet.rank(name.label() + ", " + Use.application(sheet).label().toLowerCase(Locale.ROOT), quotient, low, high);
        sheet.chart(new Chart.LogScale(
                "Quotient of each substance, with its 90% interval",
                assessed.stream()
                        .map(each -> new Chart.Strip(
                                each.substance().name(),
                                List.of(each.quotient()),
                                List.of(each.low(), each.high()),
                                List.of()))
                        .toList(),
                List.of(new Chart.Bar(
                        "PEC = PNEC",
                        sheet.constant(Quantity.of(
                                "effect_threshold",
                                "Quotient above which an effect may be expected",
                                "Q_effect",
                                Unit.NONE))))));
    }
}
