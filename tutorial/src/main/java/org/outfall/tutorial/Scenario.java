package org.outfall.tutorial;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.NumberParameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.EpaModels;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Release;
import org.outfall.epa.Throughput;

/** A liquid additive arrives in drums, and what stays in them is rinsed to a treatment plant. */
public final class Scenario implements Method {
    private static final Reference SOURCE =
            new Reference("Example", "An invented scenario. Cite your publication here.");

    private static final NumberParameter SITES = FacilityEstimates.SITES.required();
    private static final NumberParameter DAYS = NumberParameter.of(
                    "operating_days", "Operating days", "TIME_operating", EpaModels.DAYS_PER_YEAR)
            .in(EpaModels.DAYS_OF_A_YEAR)
            .byDefault();
    private static final NumberParameter SHARE = NumberParameter.of(
                    "share", "Share in the additive", "F_chem", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .byDefault();
    private static final NumberParameter REMOVAL = NumberParameter.of(
                    "removal", "Removed by treatment", "F_removed", Unit.FRACTION)
            .byDefault();
    private static final Quantity DENSITY = Quantity.of("density", "Density of the additive", "ρ", Unit.of("kg/L"));

    private static final Citation USE = SOURCE.at("section 1");
    private static final FacilityEstimates FACILITY = new FacilityEstimates(USE, USE, USE, USE);
    private static final Equation ANNUAL = Release.annual(SOURCE.at("Eq. 1"));
    private static final Equation TO_WATER = Quantity.of(
                    "to_water", "Release to water", "E_water", EpaModels.KG_PER_SITE_DAY)
            .is("Elocal * (1 - F_removed)", SOURCE.at("Eq. 2"));

    @Override
    public String id() {
        return "drum-unloading";
    }

    @Override
    public String title() {
        return "Unloading drums of an additive";
    }

    @Override
    public String question() {
        return "How much of a chemical reaches water when its drums are rinsed?";
    }

    @Override
    public List<String> scope() {
        return List.of("This is an example, with invented defaults. It covers container residue alone.");
    }

    @Override
    public List<Reference> references() {
        return List.of(SOURCE, EpaModels.REFERENCE);
    }

    @Override
    public List<Remark> remarks() {
        return List.of(Release.WHOLE_CONTAINERS);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return List.of(
                ParameterGroup.inputs("The chemical", FacilityEstimates.PRODUCTION_VOLUME, SITES),
                ParameterGroup.defaults("The site", DAYS, SHARE, REMOVAL),
                ParameterGroup.defaults(
                        "Containers",
                        ContainerResidue.CONTAINER,
                        ContainerResidue.EMPTYING,
                        ContainerResidue.VOLUME,
                        ContainerResidue.RESIDUE_FRACTION));
    }

    @Override
    public List<Equation> equations() {
        return Equation.all(FACILITY.equations(), ContainerResidue.EQUATIONS, List.of(ANNUAL, TO_WATER));
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("first");
    }

    @Override
    public List<String> examples() {
        return List.of("ten-sites");
    }

    @Override
    public void calculate(Worksheet sheet) {
        Throughput use = FACILITY.throughput(sheet, sheet.value(DAYS));
        ContainerResidue.Delivery drums = FACILITY.delivery(sheet, use, sheet.value(SHARE), sheet.constant(DENSITY));
        Release residue = ContainerResidue.release(sheet.part("residue", "Container residue"), use, drums, ANNUAL);
        Value toWater = sheet.compute(TO_WATER, residue.daily(), sheet.value(REMOVAL));

        sheet.headline("Release to water", toWater);
        sheet.conclude("After treatment a site releases {}, on {}.", toWater, residue.days());
    }
}
