package org.outfall.oilwell;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.oilwell.Inputs.FRACTION_OIL;
import static org.outfall.oilwell.Inputs.FUNCTION;
import static org.outfall.oilwell.Inputs.KOW;
import static org.outfall.oilwell.Inputs.LITRES_PER_BARREL;
import static org.outfall.oilwell.Inputs.OIL_PRODUCTION;
import static org.outfall.oilwell.Inputs.PARTITION_METHOD;
import static org.outfall.oilwell.Inputs.RECYCLED;
import static org.outfall.oilwell.Inputs.WATER_OIL_RATIO;
import static org.outfall.oilwell.Inputs.WATER_SOLUBILITY;
import static org.outfall.oilwell.Publication.ESD;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Choice;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Traced;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.Throughput;

/** Section 4.4: how the chemical divides between oil and water when they are separated. */
record Partition(Value oil, Value water) {
    private static final String RULES = "partition_rules";
    private static final Quantity OIL = FRACTION_OIL.quantity();
    private static final Quantity WATER =
            Quantity.of("fraction_water", "Share in the water after separation", "F_water", Unit.FRACTION);
    private static final Quantity EQUAL_SHARE =
            Quantity.of("equal_partition", "Share in each phase, where nothing is known", "F_equal", Unit.FRACTION);

    private static final Equation REST_IN_WATER = WATER.is("1 - F_oil", ESD.at("Eq. 4-3"));
    private static final Equation REST_IN_OIL = OIL.is("1 - F_water", ESD.at("Eq. 4-3"));

    // Both shares are solved from Kow: 1 − F_oil would lose the water's digits when Kow is large.
    private static final Equation OIL_BY_KOW = OIL.is("K_ow / (K_ow + X)", ESD.at("Eq. 4-3 and 4-4b"));
    private static final Equation WATER_BY_KOW = WATER.is("X / (K_ow + X)", ESD.at("Eq. 4-3 and 4-4b"));

    private static final Equation DISSOLVED = Quantity.of(
                    "dissolved_max", "Most that the water can dissolve", "Elocal_water_max", KG_PER_SITE_DAY)
            .is("Q_oil * x_barrel * X * F_recycle * (S / 1000000) / TIME_operating", ESD.at("Eq. 4-5"));
    private static final Equation WATER_BY_SOLUBILITY =
            WATER.is("min(1, Elocal_water_max / Q_chem_day)", ESD.at("section 4.4.3"));

    static final List<Equation> EQUATIONS =
            List.of(REST_IN_WATER, REST_IN_OIL, OIL_BY_KOW, WATER_BY_KOW, DISSOLVED, WATER_BY_SOLUBILITY);

    static Partition of(Worksheet sheet) {
        Value oil = sheet.value(FRACTION_OIL);
        return sheet.isEntered(FRACTION_OIL) ? withRestInWater(sheet, oil) : estimate(sheet);
    }

    static Choice<PartitionMethod> firstWithData(Worksheet sheet) {
        if (Kow.isKnown(sheet)) {
            return decide(sheet, PartitionMethod.KOW, "Kow is known, and comes first.");
        }
        Choice<ChemicalFunction> function = sheet.choice(FUNCTION);
        if (sheet.find(RULES, function).isPresent()) {
            return decide(
                    sheet,
                    PartitionMethod.RULE,
                    "Kow is not known, and Table 4-2 has a rule for the function.",
                    function);
        }
        return sheet.isEntered(WATER_SOLUBILITY)
                ? decide(
                        sheet,
                        PartitionMethod.SOLUBILITY,
                        "There is no Kow and no rule, and the solubility is known.",
                        function)
                : decide(
                        sheet,
                        PartitionMethod.EQUAL,
                        "There is no Kow, no rule for the function and no solubility.",
                        function);
    }

    private static Choice<PartitionMethod> decide(
            Worksheet sheet, PartitionMethod method, String why, Traced... basis) {
        return sheet.decide(PARTITION_METHOD, method, because(why, ESD.at("section 4.4"), basis));
    }

    static Partition estimate(Worksheet sheet) {
        Choice<PartitionMethod> method = sheet.choice(PARTITION_METHOD);
        return switch (method.option()) {
            case KOW ->
                Kow.of(sheet)
                        .map(kow -> byKow(sheet, method, kow))
                        .orElseGet(() -> lacking(sheet, method, "Kow or log Kow"));
            case RULE ->
                sheet.find(RULES, sheet.choice(FUNCTION))
                        .map(rule -> withRestInWater(sheet, rule.value("oil", OIL)))
                        .orElseGet(() -> lacking(sheet, method, "a function that Table 4-2 lists"));
            case SOLUBILITY ->
                bySolubility(sheet, method).orElseGet(() -> lacking(sheet, method, "the solubility in water"));
            case EQUAL -> equalShares(sheet, method);
        };
    }

    private static Partition byKow(Worksheet sheet, Choice<PartitionMethod> method, Value kow) {
        Value ratio = sheet.value(WATER_OIL_RATIO);
        if (kow.is(0) && ratio.is(0)) {
            sheet.refuse(
                    KOW,
                    "With a Kow of 0 and no produced water, the chemical is in neither phase. Give a Kow above 0,"
                            + " or enter 0 as log Kow if it is the logarithm.");
            return equalShares(sheet, method);
        }
        Reason reason =
                because("The shares follow from Kow and the volumes of oil and water.", OIL_BY_KOW.citation(), method);
        return new Partition(sheet.compute(OIL_BY_KOW, reason, kow, ratio), sheet.compute(WATER_BY_KOW, kow, ratio));
    }

    private static Optional<Partition> bySolubility(Worksheet sheet, Choice<PartitionMethod> method) {
        sheet.mention(Publication.SOLUBLE_SHARE);
        return sheet.entered(WATER_SOLUBILITY).map(solubility -> {
            Throughput use = Facility.throughput(sheet);
            Value dissolved = sheet.compute(
                    DISSOLVED,
                    sheet.value(OIL_PRODUCTION),
                    sheet.value(LITRES_PER_BARREL),
                    sheet.value(WATER_OIL_RATIO),
                    sheet.value(RECYCLED),
                    solubility,
                    use.days());
            Reason reason =
                    because("The water takes as much as it can dissolve.", WATER_BY_SOLUBILITY.citation(), method);
            Value water = sheet.compute(WATER_BY_SOLUBILITY, reason, dissolved, use.dailyUse());
            return new Partition(sheet.compute(REST_IN_OIL, water), water);
        });
    }

    private static Partition equalShares(Worksheet sheet, Choice<PartitionMethod> method) {
        Reason reason = because("The chemical is taken to divide equally.", ESD.at("section 4.4.4"), method);
        return withRestInWater(sheet, sheet.choose(OIL, sheet.constant(EQUAL_SHARE), reason));
    }

    /** Refuses the method, and goes on with equal shares so that any other fault is found as well. */
    private static Partition lacking(Worksheet sheet, Choice<PartitionMethod> method, String data) {
        sheet.refuse(PARTITION_METHOD, "This method needs " + data + ". Give that, or leave the method blank.");
        return equalShares(sheet, method);
    }

    private static Partition withRestInWater(Worksheet sheet, Value oil) {
        return new Partition(oil, sheet.compute(REST_IN_WATER, oil));
    }
}
