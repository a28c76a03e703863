package org.outfall.singlemodel;

import java.util.List;
import java.util.function.Consumer;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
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
import org.outfall.epa.Release;
import org.outfall.epa.Setting;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporGeneration;
import org.outfall.epa.VaporInhalation;
import org.outfall.epa.Workers;

/** Runs one of the models of epa-models, with the working and the report of any other method. */
public final class SingleModelMethod implements Method {
    @Override
    public String id() {
        return "epa-single-model";
    }

    @Override
    public String title() {
        return "One EPA model on its own";
    }

    @Override
    public String question() {
        return "What does one of EPA’s standard models give, such as the vapour from an open surface, a drum’s residue, or what stays on the skin?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "These are screening models, meant to err on the high side. A scenario that uses one may replace its defaults.",
                "One model is run for one activity. Nothing checks the result against the amount of the chemical that there is.",
                "Workers are taken to wear no protective equipment.");
    }

    @Override
    public List<Reference> references() {
        return List.of(EpaModels.REFERENCE, EpaModels.CHEMSTEER);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return Inputs.GROUPS;
    }

    @Override
    public List<Equation> equations() {
        return Equation.all(
                Vapor.EQUATIONS,
                VaporGeneration.EQUATIONS,
                ContainerHandling.EQUATIONS,
                VaporModels.EQUATIONS,
                AirRelease.EQUATIONS,
                VaporInhalation.EQUATIONS,
                ResidueModels.EQUATIONS,
                ContainerResidue.EQUATIONS,
                EquipmentResidue.EQUATIONS,
                EquipmentResidue.BATCH_EQUATIONS,
                DustEmission.EQUATIONS,
                List.of(Common.ANNUAL),
                PowderHandled.EQUATIONS,
                DustInhalation.EQUATIONS,
                DermalContact.EQUATIONS,
                Workers.EQUATIONS,
                Dose.EQUATIONS);
    }

    @Override
    public List<Remark> remarks() {
        return List.of(
                Common.NEUTRAL_DEFAULTS, Release.WHOLE_CONTAINERS, ContainerHandling.WHOLE_DAY, VaporInhalation.WIND);
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("2010", "2013-hand-areas");
    }

    @Override
    public List<String> examples() {
        return List.of("open-surface", "drum-residue", "hands-in-liquid");
    }

    @Override
    public void calculate(Worksheet sheet) {
        Consumer<Worksheet> model = switch (sheet.choice(Common.MODEL).option()) {
            case PENETRATION -> on -> VaporModels.openSurface(on, Setting.INDOORS);
            case MASS_TRANSFER -> on -> VaporModels.openSurface(on, Setting.OUTDOORS);
            case LOADING -> VaporModels::loading;
            case CONTAINER_RESIDUE -> ResidueModels::containers;
            case EQUIPMENT_RESIDUE -> ResidueModels::equipment;
            case DUST_EMISSION -> ResidueModels::dust;
            case VAPOR_INHALATION -> ExposureModels::vapor;
            case SMALL_VOLUME_DUST -> ExposureModels::smallVolume;
            case DUST_AT_LIMIT -> ExposureModels::atLimit;
            case DERMAL -> ExposureModels::dermal;
        };
        model.accept(sheet.section("The model"));
    }
}
