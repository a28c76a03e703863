package org.outfall.charm;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.FRESHWATER;
import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.MG_PER_KG;
import static org.outfall.charm.Publication.MG_PER_L;
import static org.outfall.charm.Substance.DAYS;
import static org.outfall.charm.Substance.DEGRADED;
import static org.outfall.charm.Substance.FRESHWATER_TEST;
import static org.outfall.charm.Substance.KOC;
import static org.outfall.charm.Substance.KOC_CARBON;
import static org.outfall.charm.Substance.LOG_POW;
import static org.outfall.charm.Substance.MEDIUM;
import static org.outfall.charm.Substance.SEDIMENT_DAYS;
import static org.outfall.charm.Substance.SEDIMENT_DEGRADED;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Section 3.2: a substance's concentration in the sediment, and its quotient there. */
final class Sediment {
    static final NumberParameter FRESHWATER_FACTOR =
            Publication.constant("freshwater_factor", "Correction of a freshwater test", "f_fresh", Unit.FRACTION);

    private static final int DAYS_IN_A_YEAR = 365;
    private static final Quantity IN_TEST =
            Quantity.of("degraded_in_test", "Degraded in the test", "d_wt", Unit.FRACTION);
    private static final Quantity PARTITION =
            Quantity.of("partition", "Partition between sediment and water", "P_sw", Unit.of("L/kg"));
    private static final Quantity PNEC = Quantity.of("pnec_benthic", "PNEC in sediment", "PNEC_benthic", MG_PER_KG);
    private static final Quantity QUOTIENT =
            Quantity.of("quotient_sediment", "Quotient in sediment", "Q_sediment", Unit.NONE);

    private static final Equation CORRECTED = IN_TEST.is("f_fresh * d_test", FRESHWATER.citation());
    private static final Equation DAILY = Quantity.of(
                    "degraded_daily", "Degraded in water in a day", "d_w1", Unit.FRACTION)
            .is("1 - (1 - d_wt)^(1 / t)", GUIDE.at("Eq. 23"))
            .empirical();
    private static final Equation REGIONAL = Quantity.of(
                    "regional_water", "Concentration in the region’s water", "C_regional", MG_PER_L)
            .is("C_pws * (F_pw / V_p) / (r + d_w1)", GUIDE.at("Eq. 24 and 27"))
            .empirical();
    private static final Equation YEARLY = Quantity.of(
                    "degraded_yearly", "Degraded in sediment in a year", "d_s365", Unit.FRACTION)
            .is("1 - (1 - d_wt)^(36.5 / t)", GUIDE.at("Eq. 25"))
            .empirical();
    private static final Equation OVER_A_YEAR =
            YEARLY.quantity().is("1 - (1 - d_wt)^(365 / t)", Publication.LONG_TESTS.citation());
    private static final Equation BY_POW =
            PARTITION.is("f_oc * 10^logPow", GUIDE.at("Eq. 26a")).empirical();
    private static final Equation BY_KOC = PARTITION.is("K_oc * f_oc / f_test", GUIDE.at("Eq. 26b"));
    private static final Equation BY_SURFACTANT =
            PARTITION.is("f_oc * 10^(4 * (1 - f_r))", GUIDE.at("Eq. 26c")).empirical();
    private static final Equation PEC = Quantity.of("pec_sediment", "PEC in sediment", "PEC_sediment", MG_PER_KG)
            .is("C_regional * P_sw * (1 - d_s365)", GUIDE.at("Eq. 27 and 28"));
    private static final Equation BY_EQUILIBRIUM = PNEC.is("P_sw * PNEC_pelagic", GUIDE.at("Eq. 29"));
    private static final Equation RATIO = QUOTIENT.is("PEC_sediment / PNEC_benthic", GUIDE.at("section 5.1.3"));
    private static final Equation WITHOUT_PARTITION =
            QUOTIENT.is("C_regional * (1 - d_s365) / PNEC_pelagic", GUIDE.at("Eq. 27 to 29"));

    static final List<Equation> EQUATIONS = List.of(
            CORRECTED,
            DAILY,
            REGIONAL,
            YEARLY,
            OVER_A_YEAR,
            BY_POW,
            BY_KOC,
            BY_SURFACTANT,
            PEC,
            BY_EQUILIBRIUM,
            RATIO,
            WITHOUT_PARTITION);

    private Sediment() {}

    static Value quotient(Worksheet sheet, Substance substance, Water water, Value pelagic, Toxicity.Tests tests) {
        Worksheet part = substance.part();
        Value regional = water.produced()
                .map(produced -> part.compute(
                        REGIONAL,
                        produced,
                        sheet.value(Site.WATER),
                        Site.ambientVolume(sheet),
                        sheet.value(Site.REFRESHMENT),
                        part.compute(
                                DAILY, inWaterTest(substance), substance.row().value(DAYS))))
                .orElseGet(() -> water.continuous().orElseThrow().as("C_regional"));
        Value degraded = inAYear(substance);
        Optional<Value> known = partition(substance);
        if (known.isEmpty() && tests.all().isEmpty()) {
            return part.compute(
                    WITHOUT_PARTITION,
                    because(
                            "The partition is not known, but it stands in both the PEC and the PNEC, and cancels.",
                            WITHOUT_PARTITION.citation()),
                    regional,
                    degraded,
                    pelagic);
        }
        Value partition = known.orElseGet(() -> substance.blocked(
                PARTITION, "a log Pow, a measured Koc, or a type of surfactant", GUIDE.at("Scheme 6")));
        Value pec = part.compute(PEC, regional, partition, degraded);
        Value pnec = tests.all().isEmpty()
                ? part.compute(
                        BY_EQUILIBRIUM,
                        because("There is no sediment test.", BY_EQUILIBRIUM.citation()),
                        partition,
                        pelagic)
                : part.choose(
                        PNEC,
                        Pnec.inSediment(tests),
                        because("From the sediment tests of: " + tests.owner() + ".", GUIDE.at("section 3.2.2")));
        return part.compute(RATIO, pec, pnec);
    }

    private static Value inWaterTest(Substance substance) {
        return substance
                .property(DEGRADED)
                .map(degraded -> substance.row().choice(MEDIUM).is(FRESHWATER_TEST)
                        ? substance.part().compute(CORRECTED, substance.part().value(FRESHWATER_FACTOR), degraded)
                        : degraded.as("d_wt"))
                .orElseGet(() -> substance.blocked(IN_TEST, "a biodegradation test", GUIDE.at("Scheme 5")));
    }

    private static Value inAYear(Substance substance) {
        Worksheet part = substance.part();
        Optional<Value> measured = substance.property(SEDIMENT_DEGRADED);
        if (measured.isEmpty()) {
            return part.compute(YEARLY, inWaterTest(substance), substance.row().value(DAYS));
        }
        Value days = substance.row().value(SEDIMENT_DAYS);
        Reason reason = because("It was measured in sediment.", GUIDE.at("Scheme 5"), days);
        return part.compute(
                days.isBelow(DAYS_IN_A_YEAR) ? YEARLY : OVER_A_YEAR,
                reason,
                measured.get().as("d_wt"),
                days);
    }

    private static Optional<Value> partition(Substance substance) {
        Worksheet part = substance.part();
        Citation scheme = GUIDE.at("Scheme 6");
        return substance
                .property(KOC)
                .map(koc -> part.compute(
                        BY_KOC,
                        because("A measured Koc comes first.", scheme),
                        koc,
                        part.value(Site.CARBON),
                        substance.row().value(KOC_CARBON)))
                .or(() -> substance
                        .surfactantReleased()
                        .map(released -> part.compute(
                                BY_SURFACTANT,
                                because("It is a surfactant with no Koc.", scheme),
                                part.value(Site.CARBON),
                                released)))
                .or(() -> substance
                        .property(LOG_POW)
                        .map(logPow -> part.compute(BY_POW, part.value(Site.CARBON), logPow)));
    }
}
