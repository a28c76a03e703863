package org.outfall.fragrance;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.DAYS_OF_A_YEAR;
import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;
import static org.outfall.epa.EpaModels.KG_PER_YEAR;
import static org.outfall.fragrance.Choices.FINE_FRAGRANCE;
import static org.outfall.fragrance.Choices.GRANULAR_DETERGENT;
import static org.outfall.fragrance.Choices.LIQUID_CLEANER;
import static org.outfall.fragrance.Choices.WASTEWATER_PRODUCTS;
import static org.outfall.fragrance.Publication.ESD;
import static org.outfall.fragrance.Publication.WASTEWATER;

import java.util.List;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Release;

/** Appendix D: the fragrance industry's own estimate of all that goes to waste water. */
final class Wastewater {
    static final ChoiceParameter<Option> KIND = ChoiceParameter.of(
                    "wastewater_product", "Kind of product", WASTEWATER_PRODUCTS)
            .byDefault("By the type and form", Wastewater::kind);
    static final ChoiceParameter<Option> SITE_SIZE = ChoiceParameter.of(
                    "site_size", "Size of site", List.of(Option.of("small", "Small"), Option.of("large", "Large")))
            .byDefault();
    static final NumberParameter FRACTION = NumberParameter.of(
                    "wastewater_fraction", "Share released to waste water", "F_wastewater", Unit.FRACTION)
            .byDefault("By the kind of product and the size of site", Wastewater::fraction);
    static final NumberParameter DAYS = NumberParameter.of(
                    "emission_days", "Days of emission", "TIME_emission", DAYS_PER_YEAR)
            .in(DAYS_OF_A_YEAR)
            .byDefault();

    private static final Equation YEARLY = Quantity.of(
                    "annual", "Annual release, all sites", "E_wastewater", KG_PER_YEAR)
            .is("Q_chem_yr * F_wastewater", ESD.at("Table D-1"));
    private static final Equation DAILY =
            Release.DAILY.is("E_wastewater / (N_sites * TIME_emission)", ESD.at("Table D-1"));

    static final List<Equation> EQUATIONS = List.of(YEARLY, DAILY);

    private Wastewater() {}

    static void record(Worksheet sheet, Value sites) {
        sheet.mention(WASTEWATER);
        Worksheet part = sheet.part("wastewater", "Waste water by Appendix D");
        part.compute(
                DAILY,
                part.compute(YEARLY, part.value(FacilityEstimates.PRODUCTION_VOLUME), part.value(FRACTION)),
                sites,
                part.value(DAYS));
    }

    private static Choice<Option> kind(Worksheet sheet) {
        Option kind =
                Product.isFine(sheet) ? FINE_FRAGRANCE : Product.isSolid(sheet) ? GRANULAR_DETERGENT : LIQUID_CLEANER;
        return sheet.decide(
                KIND,
                kind,
                because(
                        "It is the nearest row of Table D-1.",
                        WASTEWATER.citation(),
                        sheet.choice(Product.TYPE),
                        sheet.choice(Product.FORM)));
    }

    private static Value fraction(Worksheet sheet) {
        return sheet.lookUp("wastewater", sheet.choice(KIND))
                .value(sheet.choice(SITE_SIZE).value(), FRACTION.quantity());
    }
}
