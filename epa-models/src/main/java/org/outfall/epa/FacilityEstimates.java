package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.KG_PER_YEAR;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The steps from a production volume to sites, daily use and containers, which the OECD scenarios have in common. */
public final class FacilityEstimates {
    /** What all sites use in a year. */
    public static final NumberParameter PRODUCTION_VOLUME = NumberParameter.of(
                    "production_volume", "Production volume", "Q_chem_yr", KG_PER_YEAR)
            .in(Range.above(0))
            .required();

    /** The number of sites. A scenario gives it a default from {@link #sites}. */
    public static final NumberParameter SITES = NumberParameter.of(
                    "sites", "Number of sites", "N_sites", Unit.of("sites"))
            .in(Range.atLeast(1).whole());

    private final Equation exactSites;
    private final Equation wholeSites;
    private final Equation dailyUse;
    private final Equation containers;

    /** Declares the steps of a scenario, citing where it states each. */
    public FacilityEstimates(Citation ofSites, Citation ofRounding, Citation ofDailyUse, Citation ofContainers) {
        exactSites = Quantity.of(
                        "sites_unrounded",
                        "Number of sites, before rounding",
                        "N_exact",
                        SITES.quantity().unit())
                .is("Q_chem_yr / (Q_initial * TIME_operating)", ofSites);
        wholeSites = SITES.quantity().is("ceil(N_exact)", ofRounding);
        dailyUse = Quantity.of("daily_use", "Daily use", "Q_chem_day", KG_PER_SITE_DAY)
                .is("Q_chem_yr / (N_sites * TIME_operating)", ofDailyUse);
        containers = Quantity.of("containers", "Containers emptied", "N_containers", Unit.of("containers/site-yr"))
                .is("Q_chem_day * TIME_operating / (F_chem * V_container * ρ_formulation)", ofContainers);
    }

    /** Every equation that this may use. */
    public List<Equation> equations() {
        return List.of(exactSites, wholeSites, dailyUse, containers);
    }

    /** Records {@link #SITES}, rounded up, from a first estimate of what one uses in a day. */
    public Value sites(Worksheet sheet, Value initialUse, Value days) {
        return sheet.compute(
                wholeSites,
                sheet.compute(
                        exactSites,
                        sheet.value(PRODUCTION_VOLUME),
                        initialUse.as("Q_initial"),
                        days.as("TIME_operating")));
    }

    /** Records the daily use at the whole number of sites. */
    public Throughput throughput(Worksheet sheet, Value days) {
        Value sites = sheet.value(SITES);
        Reason reason = sheet.isEntered(SITES)
                ? because("The number of sites is known.", dailyUse.citation())
                : because("The daily use is adjusted to the whole number of sites.", wholeSites.citation());
        return new Throughput(
                sheet.compute(dailyUse, reason, sheet.value(PRODUCTION_VOLUME), sites, days.as("TIME_operating")),
                days,
                sites);
    }

    /** Records the containers that a site empties in a year. */
    public ContainerResidue.Delivery delivery(Worksheet sheet, Throughput use, Value fraction, Value density) {
        return new ContainerResidue.Delivery(
                count(sheet, containers, use, fraction, ContainerResidue.volume(sheet), density), fraction, density);
    }

    /** The equation for other containers that the same chemical passes through, such as those of a product. */
    public Equation containers(String id, String label, Citation citation) {
        return containers.named(id, label).citing(citation);
    }

    /** Evaluates an equation from {@link #containers}. */
    public static Value count(
            Worksheet sheet, Equation equation, Throughput use, Value fraction, Value volume, Value density) {
        return sheet.compute(
                equation,
                use.dailyUse(),
                use.days(),
                fraction.as("F_chem"),
                volume.as("V_container"),
                density.as("ρ_formulation"));
    }
}
