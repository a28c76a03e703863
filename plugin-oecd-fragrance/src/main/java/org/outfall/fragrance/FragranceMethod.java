package org.outfall.fragrance;

import static org.outfall.fragrance.Publication.BALANCE;
import static org.outfall.fragrance.Publication.ESD;
import static org.outfall.fragrance.Publication.PACKAGING_DAYS;
import static org.outfall.fragrance.Publication.PACKAGING_RATE;
import static org.outfall.fragrance.Publication.PART_OF_A_DRUM;
import static org.outfall.fragrance.Publication.POWDER_RESIDUE;
import static org.outfall.fragrance.Publication.REMARKS;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.AirRelease;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.DermalContact;
import org.outfall.epa.Dose;
import org.outfall.epa.DustEmission;
import org.outfall.epa.DustInhalation;
import org.outfall.epa.EpaModels;
import org.outfall.epa.EquipmentResidue;
import org.outfall.epa.MediumTotals;
import org.outfall.epa.ReleasePoint;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporGeneration;
import org.outfall.epa.VaporInhalation;
import org.outfall.epa.Workers;

/** Releases of, and exposure to, an aroma chemical as its fragrance oil is blended into products. */
public final class FragranceMethod implements Method {
    private static final MediumTotals MEDIA = new MediumTotals(BALANCE.citation());

    @Override
    public String id() {
        return "oecd-fragrance";
    }

    @Override
    public String title() {
        return "Blending of fragrance oils";
    }

    @Override
    public String question() {
        return "How much of an aroma chemical is released when it is blended into products, and how much do workers breathe or get on their skin?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "This is a screening estimate, meant to err on the high side. It rests on EPA’s standard models and US census averages, and need not describe any one site.",
                "It covers blending a liquid fragrance oil into commercial and consumer products. It leaves out making the chemical, compounding the oil, and using the product.",
                "Vapour from a powder is estimated as if from a liquid. Waste from sampling (release 5) is not quantified.",
                "Workers are taken to wear no protective equipment, and each to do every activity. Waste water is taken to be untreated, and what becomes of the chemical after its release is not assessed.");
    }

    @Override
    public List<Reference> references() {
        return List.of(ESD, EpaModels.REFERENCE, EpaModels.CHEMSTEER);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return Inputs.GROUPS;
    }

    @Override
    public List<Equation> equations() {
        return Equation.all(
                Product.EQUATIONS,
                Facility.EQUATIONS,
                ContainerResidue.EQUATIONS,
                EquipmentResidue.EQUATIONS,
                DustEmission.EQUATIONS,
                Residues.EQUATIONS,
                Vapor.EQUATIONS,
                ContainerHandling.EQUATIONS,
                Operations.EQUATIONS,
                VaporGeneration.EQUATIONS,
                AirRelease.EQUATIONS,
                MEDIA.equations(),
                MassBalance.EQUATIONS,
                Wastewater.EQUATIONS,
                Exposures.EQUATIONS,
                Workers.EQUATIONS,
                VaporInhalation.EQUATIONS,
                DustInhalation.EQUATIONS,
                DermalContact.EQUATIONS,
                Dose.EQUATIONS,
                Conclusion.EQUATIONS);
    }

    @Override
    public List<Remark> remarks() {
        return REMARKS;
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("2010", "2013-hand-areas");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "powdered-product",
                "benzyl-acetate",
                "citronellol",
                "citral",
                "limonene",
                "carvone",
                "coumarin",
                "galaxolide",
                "cinnamonitrile",
                "isoeugenol");
    }

    @Override
    public void calculate(Worksheet sheet) {
        Worksheet general = sheet.section("General facility estimates");
        Product.check(general);
        Facility facility = Facility.of(general);
        Residues residues = Residues.of(sheet.section("Residues and dust"), facility);
        VaporReleases air = VaporReleases.of(sheet.section("Vapour"), facility, residues);
        List<ReleasePoint> releases =
                Stream.concat(residues.points().stream(), air.points().stream()).toList();
        MEDIA.record(sheet.section("Totals by medium"), releases);
        Value released = MassBalance.record(sheet.section("Mass balance"), residues.points(), air.points());
        Wastewater.record(
                sheet.section("Waste water by Appendix D"), facility.use().sites());
        Exposures exposures = Exposures.of(sheet.section("Occupational exposure"), facility, air);
        Dose.record(
                sheet.section("Doses"),
                exposures.byActivity().values().stream()
                        .map(Exposures.Intake::exposure)
                        .toList());

        mentionErrata(sheet, facility, air.vapor());
        sheet.chart("process", new Diagram(residues, air, exposures).chart());
        Conclusion.draw(sheet, facility.use(), releases, released, exposures);
    }

    /** The first two are ways of working that any case may differ by. The others are slips in the example's own figures. */
    private static void mentionErrata(Worksheet sheet, Facility facility, Vapor vapor) {
        if (vapor.negligible().isEmpty()
                && facility.delivery().containers().isBelow(facility.use().days())) {
            sheet.mention(PART_OF_A_DRUM);
        }
        if (Product.isSolid(sheet) && !sheet.isEntered(Residues.EQUIPMENT_FRACTION)) {
            sheet.mention(POWDER_RESIDUE);
        }
        if (vapor.molecularWeight().is(100) && sheet.value(Vapor.VAPOR_PRESSURE).is(0.1)) {
            sheet.mention(PACKAGING_RATE);
            if (!Product.isSolid(sheet)) {
                sheet.mention(PACKAGING_DAYS);
            }
        }
    }
}
