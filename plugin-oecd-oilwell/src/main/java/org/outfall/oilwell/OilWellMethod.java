package org.outfall.oilwell;

import static org.outfall.oilwell.Publication.ESD;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.DermalContact;
import org.outfall.epa.Dose;
import org.outfall.epa.EpaModels;
import org.outfall.epa.EquipmentResidue;
import org.outfall.epa.MediumTotals;
import org.outfall.epa.Workers;

/** Releases of, and exposure to, a non-volatile chemical that is injected into oil wells. */
public final class OilWellMethod implements Method {
    private static final MediumTotals MEDIA = new MediumTotals(Publication.UNCERTAIN_MEDIA.citation());

    @Override
    public String id() {
        return "oecd-oilwell";
    }

    @Override
    public String title() {
        return "Chemicals used in oil well production";
    }

    @Override
    public String question() {
        return "How much of an oil well chemical reaches water, land, deep wells and the refinery, and how much gets on workers’ skin?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "This is a screening estimate, meant to err on the high side. Its defaults are averages of the US industry, and need not describe any one well.",
                "It covers a non-volatile chemical in a liquid formulation, used during production. It leaves out manufacture, formulation, drilling and cementing, releases to air, and inhalation.",
                "All of the chemical is taken to come back up with the oil and water: none reacts or stays in the formation. One site is one well or platform.",
                "Workers are taken to wear no protective equipment. What becomes of the chemical after its release is not assessed.");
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
                Facility.EQUATIONS,
                ContainerResidue.EQUATIONS,
                Kow.EQUATIONS,
                Partition.EQUATIONS,
                Releases.EQUATIONS,
                EquipmentResidue.EQUATIONS,
                MEDIA.equations(),
                MassBalance.EQUATIONS,
                DermalContact.EQUATIONS,
                Exposures.EQUATIONS,
                Workers.EQUATIONS,
                Dose.EQUATIONS,
                Conclusion.EQUATIONS);
    }

    @Override
    public List<Remark> remarks() {
        return Publication.REMARKS;
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("2012", "2013-hand-areas");
    }

    @Override
    public List<String> examples() {
        return List.of("unknown-function", "water-soluble", "offshore-demulsifier");
    }

    @Override
    public void calculate(Worksheet sheet) {
        Applicability.check(sheet.section("Scope"));
        Facility facility = Facility.of(sheet.section("General facility estimates"));
        Partition partition = Partition.of(sheet.section("Partition between oil and water"));
        Releases releases = Releases.of(sheet.section("Releases"), facility, partition);
        MEDIA.record(sheet.section("Totals by medium"), releases.points());
        MassBalance balance = MassBalance.of(sheet.section("Mass balance"), facility.use(), releases);
        Exposures exposures = Exposures.of(sheet.section("Occupational exposure"), facility, releases);
        Dose.record(
                sheet.section("Doses"),
                exposures.activities().stream()
                        .map(Exposures.Activity::exposure)
                        .toList());
        sheet.chart("process", Diagram.of(releases, exposures));
        WorkedExamples.mentionErrata(sheet, facility, partition, releases, exposures);
        Conclusion.draw(sheet, facility.use(), releases, balance, exposures);
    }
}
