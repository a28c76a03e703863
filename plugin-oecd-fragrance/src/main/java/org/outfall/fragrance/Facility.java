package org.outfall.fragrance;

import static org.outfall.epa.EpaModels.DAYS_OF_A_YEAR;
import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.fragrance.Product.FRACTION_IN_OIL;
import static org.outfall.fragrance.Product.INDUSTRY;
import static org.outfall.fragrance.Product.MARKET;
import static org.outfall.fragrance.Product.TYPE;
import static org.outfall.fragrance.Publication.ESD;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Throughput;

/**
 * Section 3: how much one site uses, how many sites there are, and the containers that each empties and fills.
 *
 * @param inProduct the chemical's share of the product
 */
record Facility(
        Throughput use,
        ContainerResidue.Delivery delivery,
        Value inProduct,
        Value containersFilled,
        Value dailyProduct) {
    private static final Unit KG_PER_L = Unit.of("kg/L");

    static final NumberParameter OPERATING_DAYS = NumberParameter.of(
                    "operating_days", "Operating days", "TIME_operating", DAYS_PER_YEAR)
            .in(DAYS_OF_A_YEAR)
            .byDefault();
    static final NumberParameter PRODUCTS_FRACTION = Product.share(
                    "products_fraction", "Share of a site’s products that hold the chemical", "F_products")
            .byDefault();
    static final NumberParameter OIL_USE = NumberParameter.of(
                    "annual_oil_use", "Fragrance oil that a site uses", "Q_oil_yr", Unit.of("kg/site-yr"))
            .in(Range.above(0))
            .byDefault("industries", "oil_use", INDUSTRY);
    static final NumberParameter SITES = FacilityEstimates.SITES.byDefault("Eq. 3-5, rounded up", Facility::sites);
    static final NumberParameter OIL_DENSITY = NumberParameter.of(
                    "oil_density", "Density of the fragrance oil", "ρ_oil", KG_PER_L)
            .in(Range.above(0))
            .byDefault();
    static final NumberParameter PRODUCT_DENSITY = NumberParameter.of(
                    "product_density", "Density of the product", "ρ_final", KG_PER_L)
            .in(Range.above(0))
            .byDefault();
    static final NumberParameter PRODUCT_VOLUME = NumberParameter.of(
                    "product_container_volume", "Volume of the product’s container", "V_final", Unit.of("L"))
            .in(Range.above(0))
            .byDefault("By the type of fragrance and the market", Facility::productVolume);

    private static final FacilityEstimates ESTIMATES = new FacilityEstimates(
            ESD.at("Eq. 3-5"), ESD.at("footnote to Eq. 3-5"), ESD.at("footnote to Eq. 3-5"), ESD.at("Eq. 3-6"));
    private static final Equation WORKING_DAYS = Quantity.of(
                    "working_days", "Days on which the oil is blended", "TIME_working", DAYS_PER_YEAR)
            .is("TIME_operating * F_products", ESD.at("Eq. 3-1"));
    private static final Equation DAILY_OIL = Quantity.of(
                    "daily_oil_use", "Daily use of fragrance oil", "Q_oil_day", KG_PER_SITE_DAY)
            .is("Q_oil_yr * F_products / TIME_working", ESD.at("Eq. 3-3"));
    private static final Equation INITIAL_USE = Quantity.of(
                    "daily_use_initial", "Daily use, from the use of oil", "Q_initial", KG_PER_SITE_DAY)
            .is("Q_oil_day * F_chem_oil", ESD.at("Eq. 3-4"));
    private static final Equation FILLED =
            ESTIMATES.containers("containers_filled", "Containers filled", ESD.at("Eq. 3-7"));
    private static final Equation DAILY_PRODUCT = Quantity.of(
                    "daily_product", "Product made in a day", "Q_final_day", KG_PER_SITE_DAY)
            .is("Q_chem_day / F_chem_final", ESD.at("Eq. 5-6"));
    private static final Quantity SITES_IN_US =
            Quantity.of("sites_in_us", "Such sites in the United States", "N_US", Unit.of("sites"));

    static final List<Equation> EQUATIONS = Stream.of(
                    List.of(WORKING_DAYS, DAILY_OIL, INITIAL_USE),
                    ESTIMATES.equations(),
                    List.of(FILLED, DAILY_PRODUCT))
            .flatMap(List::stream)
            .toList();

    static Facility of(Worksheet sheet) {
        if (workingDays(sheet).isBelow(1)) {
            sheet.refuse(
                    PRODUCTS_FRACTION,
                    "With these operating days, that is less than one day of blending a year. Give a larger share.");
        }
        Value inProduct = Product.fraction(sheet);
        initialUse(sheet);
        Throughput use = throughput(sheet);
        checkSites(sheet, use.sites());
        return new Facility(
                use,
                delivery(sheet, use),
                inProduct,
                FacilityEstimates.count(
                        sheet, FILLED, use, inProduct, sheet.value(PRODUCT_VOLUME), sheet.value(PRODUCT_DENSITY)),
                sheet.compute(DAILY_PRODUCT, use.dailyUse(), inProduct));
    }

    static Value workingDays(Worksheet sheet) {
        return sheet.compute(WORKING_DAYS, sheet.value(OPERATING_DAYS), sheet.value(PRODUCTS_FRACTION));
    }

    static Throughput throughput(Worksheet sheet) {
        return ESTIMATES.throughput(sheet, workingDays(sheet));
    }

    static ContainerResidue.Delivery delivery(Worksheet sheet, Throughput use) {
        return ESTIMATES.delivery(sheet, use, sheet.value(FRACTION_IN_OIL), sheet.value(OIL_DENSITY));
    }

    private static Value initialUse(Worksheet sheet) {
        Value oil = sheet.compute(DAILY_OIL, sheet.value(OIL_USE), sheet.value(PRODUCTS_FRACTION), workingDays(sheet));
        return sheet.compute(INITIAL_USE, oil, sheet.value(FRACTION_IN_OIL));
    }

    private static Value sites(Worksheet sheet) {
        return ESTIMATES.sites(sheet, initialUse(sheet), workingDays(sheet));
    }

    private static Value productVolume(Worksheet sheet) {
        Product.check(sheet);
        return sheet.lookUp("product_containers", sheet.choice(TYPE), sheet.choice(MARKET))
                .value("volume", PRODUCT_VOLUME.quantity());
    }

    private static void checkSites(Worksheet sheet, Value sites) {
        Value most = Product.ofType(sheet).value("sites", SITES_IN_US);
        if (sites.isAbove(most)) {
            sheet.warn(
                    Figures.exact(sites.forWording()) + " sites are more than the " + Figures.exact(most.forWording())
                            + " that blend "
                            + sheet.choice(TYPE).value()
                            + " fragrances in the United States (section 3.5). Check the chemical’s share of the oil, and the oil that a site uses.");
        }
    }
}
