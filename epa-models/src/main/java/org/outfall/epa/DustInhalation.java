package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.epa.EpaModels.MG_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The two models of the powder that a worker breathes. Each records {@code dust_typical} and {@code dust_worst}. */
public final class DustInhalation {
    private static final Unit MG_PER_M3 = Unit.of("mg/m³");

    /** The most powder that the Small Volume Solids Handling Model holds for. */
    public static final NumberParameter SMALL_VOLUME_LIMIT = NumberParameter.of(
                    "small_volume_limit",
                    "Most powder in a shift that counts as a small volume",
                    "Q_small",
                    Unit.of("kg"))
            .byDefault();

    /** The powder that is inhaled for each kilogram handled, typically. */
    public static final NumberParameter FACTOR_TYPICAL =
            factor("dust_factor_typical", "Powder inhaled for each kg handled, typical");

    /** The same in the worst case. */
    public static final NumberParameter FACTOR_WORST =
            factor("dust_factor_worst", "Powder inhaled for each kg handled, worst case");

    /** The shifts that one worker works in a day. */
    public static final NumberParameter SHIFTS = NumberParameter.of(
                    "shifts_per_day", "A worker’s shifts in a day", "N_shifts", Unit.of("shifts/day"))
            .in(Range.above(0).upTo(3))
            .byDefault();

    /** OSHA's limit for particulates not otherwise regulated. */
    public static final NumberParameter PARTICULATE_LIMIT = NumberParameter.of(
                    "particulate_limit", "Total dust in the air, at OSHA’s limit", "C_total", MG_PER_M3)
            .byDefault();

    /** The defaults that {@link #of} reads, for a group of a form. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(SMALL_VOLUME_LIMIT, FACTOR_TYPICAL, FACTOR_WORST, PARTICULATE_LIMIT);

    private static final Quantity ONE_SHIFT = SHIFTS.quantity();
    private static final Quantity AVERAGING = Quantity.of(
            "particulate_hours", "Hours over which OSHA’s limit is averaged", "TIME_exposure", HOURS_PER_DAY);
    private static final Equation SMALL_VOLUME = Quantity.of("dust", "Dust inhaled", "EXP_inhalation", MG_PER_DAY)
            .is("Q_shift * N_shifts * F_chem * F_exposure", REFERENCE.at("Eq. B-15"))
            .empirical();
    private static final Equation IN_AIR = Quantity.of(
                    "dust_concentration", "Chemical in the dusty air", "C_mass", MG_PER_M3)
            .is("C_total * F_chem", REFERENCE.at("Eq. B-16"));
    private static final Equation AT_LIMIT = VaporInhalation.INHALED.named("dust", "Dust inhaled");

    /** Every equation that these models may use. */
    public static final List<Equation> EQUATIONS = List.of(SMALL_VOLUME, IN_AIR, AT_LIMIT);

    private DustInhalation() {}

    private static NumberParameter factor(String id, String label) {
        return NumberParameter.of(id, label, "F_exposure", Unit.of("mg/kg")).byDefault();
    }

    /**
     * Uses whichever model holds for the amount, which is all handled in one shift.
     *
     * @param handled the powder that one worker handles in a shift, in kg
     * @param fraction the chemical's share of the powder
     */
    public static Estimates of(Worksheet part, Value handled, Value fraction) {
        return isSmall(part, handled)
                ? smallVolume(part, handled, part.constant(ONE_SHIFT), fraction)
                : atLimit(part, handled, fraction);
    }

    private static boolean isSmall(Worksheet part, Value handled) {
        return !handled.isAbove(part.value(SMALL_VOLUME_LIMIT));
    }

    /** The Small Volume Solids Handling Inhalation Model. It warns above 54 kg a shift. */
    public static Estimates smallVolume(Worksheet part, Value handled, Value shifts, Value fraction) {
        Value limit = part.value(SMALL_VOLUME_LIMIT);
        if (!isSmall(part, handled)) {
            part.warn("The Small Volume Solids Handling Model holds up to " + Figures.exact(limit.forWording())
                    + " kg a shift. Above that, use the PNOR PEL-Limiting Model, unless this is sampling.");
        }
        Estimates factor = Estimates.read(part, FACTOR_TYPICAL, FACTOR_WORST);
        Reason reason = because("This is the model for small volumes.", REFERENCE.at("section B.6"), handled, limit);
        return Estimates.of(estimate -> part.compute(
                estimate.of(SMALL_VOLUME),
                reason,
                handled.as("Q_shift"),
                shifts.as("N_shifts"),
                fraction.as("F_chem"),
                factor.in(estimate)));
    }

    /** The OSHA Total PNOR PEL-Limiting Model, whose two cases are equal. It warns at 54 kg a shift or less. */
    public static Estimates atLimit(Worksheet part, Value handled, Value fraction) {
        Value limit = part.value(SMALL_VOLUME_LIMIT);
        if (isSmall(part, handled)) {
            part.warn("The PNOR PEL-Limiting Model is for more than " + Figures.exact(limit.forWording())
                    + " kg a shift. For less, the Small Volume Solids Handling Model is more realistic.");
        }
        Reason reason = because(
                "For large volumes, dust is taken to be held at OSHA’s limit.",
                REFERENCE.at("section B.6"),
                handled,
                limit);
        Value inAir = part.compute(IN_AIR, reason, part.value(PARTICULATE_LIMIT), fraction.as("F_chem"));
        return Estimates.of(estimate -> part.compute(
                estimate.of(AT_LIMIT), inAir, part.value(Workers.BREATHING_RATE), part.constant(AVERAGING)));
    }
}
