package org.outfall.charm.management;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.GUIDE;

import java.util.Comparator;
import java.util.List;
import org.outfall.api.Chart;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.charm.Risk;

/** Section 8.2: which options are acceptable, which of those is cheapest, and the graph. */
final class Decision {
    static final NumberParameter ACCEPTABLE = NumberParameter.of(
                    "acceptable_risk", "Acceptable risk", "R", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .help("The share of species that may be at risk, as 0.05 or 5%.")
            .byDefault();

    private static final Quantity CHEAPEST =
            Quantity.of("cheapest_cost", "Cost of the cheapest acceptable option", "K", Unit.NONE);

    private Decision() {}

    static void draw(Worksheet sheet, List<ChemicalPackage> options) {
        Value level = sheet.value(ACCEPTABLE);
        Value limit = sheet.compute(Risk.PERCENT.named("acceptable_percent", "Acceptable risk, in percent"), level);
        ChemicalPackage current = options.get(0);
        Reason first = because("It is that of the first option, today’s package.", GUIDE.at("section 8.2"));
        sheet.choose(Risk.OF_QUOTIENT.quantity(), current.risk(), first);
        sheet.choose(Risk.TO_QUOTIENT.quantity(), current.quotient(), first);

        if (current.quotient().isPresent()) {
            sheet.conclude(
                    "{} puts {} of species at risk, which is a risk quotient of {}.",
                    current.name(),
                    current.percent(),
                    current.quotient());
        } else {
            sheet.conclude("{} puts {} of species at risk.", current.name(), current.percent());
        }
        sheet.conclude(
                "That is " + (current.risk().isAbove(level) ? "above" : "within") + " the acceptable level of {}.",
                limit);
        sheet.headline("Species at risk today", current.percent());
        sheet.headline("Risk quotient of the package", current.quotient());
        if (options.size() > 1) {
            options.stream()
                    .filter(option -> !option.risk().isAbove(level))
                    .min(Comparator.comparing(ChemicalPackage::cost, Value::compare)
                            .thenComparing(ChemicalPackage::risk, Value::compare))
                    .ifPresentOrElse(
                            best -> {
                                sheet.conclude(
                                        "The cheapest acceptable option is “{}”, at a cost of {} and a risk of {}.",
                                        best.name(),
                                        best.cost(),
                                        best.percent());
                                sheet.headline(
                                        CHEAPEST.label(),
                                        sheet.choose(
                                                CHEAPEST,
                                                best.cost(),
                                                because(
                                                        "No other acceptable option costs less.",
                                                        GUIDE.at("section 8.2"))));
                            },
                            () -> sheet.conclude("No option is acceptable."));
        }
        sheet.chart(new Chart.Plot(
                "Risk management graph",
                "Cost",
                "Species at risk",
                options.stream()
                        .map(option -> new Chart.Point(option.name().value(), option.cost(), option.percent()))
                        .toList(),
                false,
                List.of(new Chart.Bar("Acceptable", limit))));
    }
}
