package org.outfall.charm.management;

import static org.outfall.charm.Publication.GUIDE;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Worksheet;
import org.outfall.charm.Risk;

/** Section 8: combines each option's chemicals into one risk, and sets it against the option's cost. */
public final class PackagesMethod implements Method {
    @Override
    public String id() {
        return "charm-management";
    }

    @Override
    public String title() {
        return "CHARM: packages and options";
    }

    @Override
    public String question() {
        return "What is the risk of a whole package of offshore chemicals, and which way of reducing it is acceptable at the least cost?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "The chemicals of a package are taken to act independently. Where they act alike, their risk is understated.",
                "The members should be risk quotients for one site. Not all of CHARM’s parties accept this stage.",
                "The acceptable level of risk is a political choice. Cost is the only other thing that is weighed.");
    }

    @Override
    public List<Reference> references() {
        return List.of(GUIDE);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return List.of(
                ParameterGroup.inputs(
                        "Packages", ChemicalPackage.MEMBERS, ChemicalPackage.OPTIONS, Decision.ACCEPTABLE),
                ParameterGroup.defaults("Risk", Risk.MEAN, Risk.DEVIATION));
    }

    @Override
    public List<Equation> equations() {
        return List.of(
                Risk.OF_QUOTIENT,
                ChemicalPackage.COMBINED,
                ChemicalPackage.NO_CHEMICAL,
                Risk.TO_QUOTIENT,
                Risk.PERCENT);
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("guide");
    }

    @Override
    public List<String> examples() {
        return List.of("corrosion-options");
    }

    @Override
    public void calculate(Worksheet sheet) {
        Decision.draw(sheet, ChemicalPackage.all(sheet));
    }
}
