package org.outfall.oilwell;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.oilwell.Inputs.FORMULATION_DENSITY;
import static org.outfall.oilwell.Inputs.FORMULATION_FRACTION;
import static org.outfall.oilwell.Inputs.INJECTION_CONCENTRATION;
import static org.outfall.oilwell.Inputs.LITRES_PER_BARREL;
import static org.outfall.oilwell.Inputs.LOCATION;
import static org.outfall.oilwell.Inputs.MEDIUM;
import static org.outfall.oilwell.Inputs.OIL_DENSITY;
import static org.outfall.oilwell.Inputs.OIL_PRODUCTION;
import static org.outfall.oilwell.Inputs.OPERATING_DAYS;
import static org.outfall.oilwell.Inputs.RECYCLED;
import static org.outfall.oilwell.Inputs.SITES;
import static org.outfall.oilwell.Inputs.SITES_UNIT;
import static org.outfall.oilwell.Inputs.WATER_DENSITY;
import static org.outfall.oilwell.Inputs.WATER_OIL_RATIO;
import static org.outfall.oilwell.Publication.ESD;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Choice;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Throughput;

/** Section 3: how much one site uses, how many sites there are, and how many containers each empties. */
record Facility(Throughput use, ContainerResidue.Delivery delivery, Value injectedFraction) {
    private static final Equation INJECTED = Quantity.of(
                    "injection_fraction", "Injection concentration as a fraction", "F_used", Unit.FRACTION)
            .is("C_injection / 1000000", ESD.at("section 3.4"));

    private static final Quantity INITIAL_USE = Quantity.of(
            "daily_use_initial", "Daily use, from the injection concentration", "Q_initial", KG_PER_SITE_DAY);
    private static final Equation USE_IN_OIL =
            INITIAL_USE.is("Q_oil * x_barrel * ρ_oil * F_used / TIME_operating", ESD.at("Eq. 3-1a"));
    private static final Equation USE_IN_WATER =
            INITIAL_USE.is("Q_oil * X * F_recycle * x_barrel * ρ_water * F_used / TIME_operating", ESD.at("Eq. 3-1b"));

    private static final FacilityEstimates ESTIMATES =
            new FacilityEstimates(ESD.at("Eq. 3-2"), ESD.at("footnote 12"), ESD.at("Eq. 3-3"), ESD.at("Eq. 3-4"));

    private static final Quantity SITES_IN_US =
            Quantity.of("sites_in_us", "Wells or platforms in the United States", "N_US", SITES_UNIT);

    static final List<Equation> EQUATIONS = Stream.concat(
                    Stream.of(INJECTED, USE_IN_OIL, USE_IN_WATER), ESTIMATES.equations().stream())
            .toList();

    static Facility of(Worksheet sheet) {
        initialUse(sheet);
        Throughput use = throughput(sheet);
        checkSites(sheet, use.sites());
        return new Facility(
                use,
                ESTIMATES.delivery(sheet, use, sheet.value(FORMULATION_FRACTION), sheet.value(FORMULATION_DENSITY)),
                injectedFraction(sheet));
    }

    static Throughput throughput(Worksheet sheet) {
        return ESTIMATES.throughput(sheet, sheet.value(OPERATING_DAYS));
    }

    static Value estimatedSites(Worksheet sheet) {
        Value initial = initialUse(sheet);
        if (initial.is(0)) {
            sheet.refuse(
                    SITES,
                    "The sites cannot be estimated, because no produced water goes back into the well to carry"
                            + " the chemical. Give the number of sites.");
        }
        return ESTIMATES.sites(sheet, initial, sheet.value(OPERATING_DAYS));
    }

    private static Value injectedFraction(Worksheet sheet) {
        return sheet.compute(INJECTED, sheet.value(INJECTION_CONCENTRATION));
    }

    static Value initialUse(Worksheet sheet) {
        Value injected = injectedFraction(sheet);
        Choice<Medium> medium = sheet.choice(MEDIUM);
        Value oil = sheet.value(OIL_PRODUCTION);
        Value barrel = sheet.value(LITRES_PER_BARREL);
        Value days = sheet.value(OPERATING_DAYS);
        if (medium.is(Medium.OIL)) {
            Reason inOil = because("The chemical is dosed into the oil.", USE_IN_OIL.citation(), medium);
            return sheet.compute(USE_IN_OIL, inOil, oil, barrel, sheet.value(OIL_DENSITY), injected, days);
        }
        return sheet.compute(
                USE_IN_WATER,
                because("The chemical is dosed into the water that is recycled.", USE_IN_WATER.citation(), medium),
                oil,
                sheet.value(WATER_OIL_RATIO),
                sheet.value(RECYCLED),
                barrel,
                sheet.value(WATER_DENSITY),
                injected,
                days);
    }

    private static void checkSites(Worksheet sheet, Value sites) {
        Choice<Location> location = sheet.choice(LOCATION);
        Value most = sheet.lookUp("sites_in_us", location).value("sites", SITES_IN_US);
        if (sites.isAbove(most)) {
            String advice = sheet.isEntered(SITES)
                    ? "Check the number of sites and the location."
                    : "Check the injection concentration and the oil production, or give the number of sites.";
            sheet.warn(
                    Figures.exact(sites.forWording()) + " sites are more than the " + Figures.exact(most.forWording())
                            + " that the United States has " + location.value()
                            + " (Table 3-5). " + advice);
        }
    }
}
