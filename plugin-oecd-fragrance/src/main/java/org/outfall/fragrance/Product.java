package org.outfall.fragrance;

import static org.outfall.api.Reason.because;
import static org.outfall.fragrance.Choices.CONSUMER;
import static org.outfall.fragrance.Choices.FINE;
import static org.outfall.fragrance.Choices.FUNCTIONAL;
import static org.outfall.fragrance.Choices.INDUSTRIAL;
import static org.outfall.fragrance.Choices.INDUSTRIES;
import static org.outfall.fragrance.Choices.LIQUID;
import static org.outfall.fragrance.Choices.PERFUME_MAKERS;
import static org.outfall.fragrance.Choices.SOLID;
import static org.outfall.fragrance.Publication.ESD;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Sections 1.3 and 3.3: what the fragrance oil is blended into, and how much of the chemical that holds. */
final class Product {
    static final ChoiceParameter<Option> PRODUCT = ChoiceParameter.of("product", "Product", Choices.PRODUCTS)
            .help("If known. It sets the share of fragrance oil.");
    static final ChoiceParameter<Option> TYPE = ChoiceParameter.of(
                    "fragrance_type", "Type of fragrance", List.of(FUNCTIONAL, FINE))
            .help("Fine is for perfumes and colognes; functional, for everything else.")
            .byDefault("By the product, or else functional", Product::type);
    static final ChoiceParameter<Option> FORM = ChoiceParameter.of(
                    "product_form", "Form of the product", List.of(SOLID, LIQUID))
            .byDefault("By the product or the type of fragrance", Product::form);
    static final ChoiceParameter<Option> MARKET = ChoiceParameter.of("market", "Market", List.of(CONSUMER, INDUSTRIAL))
            .help("Industrial products are packed in drums.")
            .byDefault();
    static final ChoiceParameter<Option> INDUSTRY = ChoiceParameter.of("naics", "Industry (NAICS code)", INDUSTRIES)
            .help("It sets the workers, and the oil that a site uses.")
            .byDefault("By the type of fragrance", Product::industry);

    static final NumberParameter FRACTION_IN_OIL = share(
                    "fraction_in_oil", "Share of the chemical in the fragrance oil", "F_chem_oil")
            .byDefault();
    static final NumberParameter OIL_FRACTION = share(
                    "oil_fraction_in_product", "Share of fragrance oil in the product", "F_oil_final")
            .byDefault("By the product or the type of fragrance", Product::oilFraction);

    static final Condition IS_SOLID = FORM.is(SOLID);

    private static final Equation FRACTION = Quantity.of(
                    "fraction_in_product", "Share of the chemical in the product", "F_chem_final", Unit.FRACTION)
            .is("F_chem_oil * F_oil_final", ESD.at("Eq. 3-2"));

    static final List<Equation> EQUATIONS = List.of(FRACTION);

    private Product() {}

    static NumberParameter share(String id, String label, String symbol) {
        return NumberParameter.of(id, label, symbol, Unit.FRACTION)
                .in(Range.above(0).upTo(1));
    }

    static Value fraction(Worksheet sheet) {
        return sheet.compute(FRACTION, sheet.value(FRACTION_IN_OIL), sheet.value(OIL_FRACTION));
    }

    static boolean isFine(Worksheet sheet) {
        return sheet.choice(TYPE).is(FINE);
    }

    static boolean isSolid(Worksheet sheet) {
        return sheet.choice(FORM).is(SOLID);
    }

    static DefaultsRow ofType(Worksheet sheet) {
        return sheet.lookUp("fragrance_types", sheet.choice(TYPE));
    }

    private static Optional<DefaultsRow> named(Worksheet sheet) {
        return sheet.entered(PRODUCT).map(product -> sheet.lookUp("products", product));
    }

    private static Choice<Option> type(Worksheet sheet) {
        Optional<Choice<Option>> perfumers = sheet.entered(INDUSTRY).filter(industry -> industry.is(PERFUME_MAKERS));
        return named(sheet)
                .map(row -> row.choice("type", TYPE))
                .or(() -> perfumers.map(industry -> sheet.decide(
                        TYPE, FINE, because("This industry blends fine fragrances.", ESD.at("section 1.3"), industry))))
                .orElseGet(() -> sheet.constant(TYPE));
    }

    private static Choice<Option> form(Worksheet sheet) {
        return named(sheet).orElseGet(() -> ofType(sheet)).choice("form", FORM);
    }

    private static Choice<Option> industry(Worksheet sheet) {
        return ofType(sheet).choice("naics", INDUSTRY);
    }

    private static Value oilFraction(Worksheet sheet) {
        return named(sheet)
                .map(row -> row.value("high", OIL_FRACTION.quantity()))
                .orElseGet(() -> ofType(sheet).value("oil_fraction", OIL_FRACTION.quantity()));
    }

    /** Refuses choices that contradict each other. */
    static void check(Worksheet sheet) {
        Option type = sheet.choice(TYPE).option();
        sheet.entered(PRODUCT).ifPresent(product -> checkAgainst(sheet, product, type));
        String code = sheet.choice(INDUSTRY).value();
        if (type.equals(FINE) ? code.startsWith("32561") : code.equals(PERFUME_MAKERS.id())) {
            sheet.refuse(
                    INDUSTRY,
                    "The industry " + code + " does not blend " + type.id()
                            + " fragrances. Change one of the two, or leave this blank.");
        }
        if (type.equals(FINE) && sheet.choice(MARKET).is(INDUSTRIAL)) {
            sheet.refuse(
                    MARKET,
                    "The publication has fine fragrances only in consumer products. Leave this blank, or give the volume of the product’s container.");
        }
        if (type.equals(FINE) && isSolid(sheet)) {
            sheet.warn(
                    "The publication describes fine fragrances only as liquids. This one is assessed as a powder, as you asked.");
        }
    }

    private static void checkAgainst(Worksheet sheet, Choice<Option> product, Option type) {
        sheet.mention(Publication.PRODUCTS);
        Worksheet part = sheet.part("named_product", "The named product");
        DefaultsRow row = part.lookUp("products", product);
        String name = "“" + product.option().label() + "”";
        if (!row.choice("type", TYPE).is(type)) {
            sheet.refuse(
                    TYPE,
                    name + " is not made with a " + type.id()
                            + " fragrance. Change one of the two, or leave this blank.");
        }
        if (row.choice("form", FORM).is(LIQUID) && isSolid(sheet)) {
            sheet.refuse(FORM, name + " is a liquid. Change one of the two, or leave this blank.");
        }
    }
}
