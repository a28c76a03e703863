package org.outfall.charm;

import static org.outfall.charm.Publication.APPLICABILITY;
import static org.outfall.charm.Publication.CEFAS;
import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.REMARKS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Worksheet;

/** The first three stages of CHARM for one product: applicability, and its hazard or its risk at a site. */
public final class CharmMethod implements Method {
    @Override
    public String id() {
        return "charm";
    }

    @Override
    public String title() {
        return "CHARM: an offshore chemical";
    }

    @Override
    public String question() {
        return "What is this offshore product’s hazard or risk quotient, which substance and which test set it, and what dose would do better?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "CHARM ranks organic chemicals that are discharged in normal operations, by predicted concentration (PEC) over no-effect concentration (PNEC). It leaves out spills, releases to air, and the long-term effects of persistent substances.",
                "A quotient can be compared only with others of the same application. Differences within the 90% interval may mean nothing.",
                "Surfactants are assessed by default shares, and preparations by their worst substance. The guide calls both uncertain.",
                "For a squeeze, only the first returns are assessed. Assess the later discharge as a production chemical.",
                "The colour band and the substitution warning follow Cefas’s published criteria and are indicative. They are not a registration.");
    }

    @Override
    public List<Reference> references() {
        return List.of(GUIDE, CEFAS);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return List.of(
                Use.GROUP,
                ParameterGroup.inputs("The product", Substance.TABLE, Toxicity.TABLE),
                Site.GROUP,
                ParameterGroup.defaults(
                        "Applicability",
                        Applicability.PERSISTENT_BELOW,
                        Applicability.ACCUMULATES_FROM,
                        Applicability.TOO_LARGE_FROM),
                ParameterGroup.defaults(
                        "Concentrations",
                        Water.SAFETY.onlyWhen(Use.APPLICATION.is(Application.PRODUCTION)),
                        Sediment.FRESHWATER_FACTOR.onlyWhen(Use.REACHES_SEDIMENT)),
                ParameterGroup.defaults(
                        "Extrapolation",
                        Pnec.NOEC_FACTOR,
                        Pnec.FULL_FACTOR,
                        Pnec.SHORT_FACTOR,
                        Quotients.ACUTE_FACTOR.onlyWhen(Use.IN_BATCHES.or(Use.IN_MUD))),
                ParameterGroup.defaults("Risk", Risk.MEAN, Risk.DEVIATION).onlyWhen(Use.AT_A_SITE));
    }

    @Override
    public List<Equation> equations() {
        return Equation.all(
                Water.EQUATIONS,
                Site.EQUATIONS,
                Dilution.EQUATIONS,
                Toxicity.EQUATIONS,
                Pnec.EQUATIONS,
                Sediment.EQUATIONS,
                Quotients.EQUATIONS,
                Product.EQUATIONS,
                List.of(Risk.OF_QUOTIENT, Risk.PERCENT),
                Bands.EQUATIONS);
    }

    @Override
    public List<Remark> remarks() {
        return REMARKS;
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("guide");
    }

    @Override
    public List<String> examples() {
        return List.of("corrosion-inhibitor", "squeeze", "site-risk");
    }

    @Override
    public void calculate(Worksheet sheet) {
        List<Substance> substances = Substance.all(sheet);
        Toxicity toxicity = new Toxicity(sheet, substances);
        if (Use.hasOneDose(sheet)) {
            sheet.value(Use.dose(sheet));
            if (Use.AT_A_SITE.test().test(sheet)
                    && Site.GROUP.parameters().stream().noneMatch(sheet::isEntered)) {
                sheet.warn("No figure of your site was given, so this risk is that of the reference platform.");
            }
            assess(sheet.section("The site"), substances, toxicity);
            Substitution.record(sheet.section("Indicative OCNS outcome"), substances, toxicity);
        }
    }

    private static void assess(Worksheet sheet, List<Substance> substances, Toxicity toxicity) {
        Worksheet product = sheet.section("The product");
        if (Use.application(sheet) == Application.DRILLING
                && !sheet.choice(Use.MUD).is(Use.WATER_BASED)) {
            Product.withoutQuotient(product, "It covers only water-based muds.", GUIDE.at("section 2.2"));
            return;
        }
        List<Quotients> assessed = new ArrayList<>();
        List<String> blocking = new ArrayList<>();
        for (Substance substance : substances) {
            Applicability.Verdict verdict = Applicability.of(substance);
            Optional<Quotients> quotients = verdict == Applicability.Verdict.ASSESSED
                    ? Optional.of(Quotients.of(sheet, substance, toxicity))
                    : Optional.empty();
            quotients.filter(found -> found.quotient().isPresent()).ifPresentOrElse(assessed::add, () -> {
                if (!verdict.isSkipped()) {
                    blocking.add(substance.name()
                            + (verdict == Applicability.Verdict.PERSISTENT
                                    ? " is persistent and may accumulate."
                                    : " lacks a test or a property."));
                }
            });
        }
        if (!blocking.isEmpty()) {
            Product.withoutQuotient(product, String.join(" ", blocking), APPLICABILITY.citation());
        } else if (assessed.isEmpty()) {
            Product.withoutQuotient(
                    product, "Each of its substances is inorganic or on the PLONOR list.", APPLICABILITY.citation());
        } else {
            Product.conclude(product, assessed);
        }
    }
}
