package org.outfall.epa;

import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.epa.EpaModels.MG_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Remark;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The Mass Balance Model: the vapour that a worker breathes, in a steady flow of air, up to saturation. */
public final class VaporInhalation {
    private static final Unit FLOW = Unit.of("ft³/min");
    private static final Unit PPM = Unit.of("ppm");
    private static final Citation TABLE = REFERENCE.at("Table B-2");

    /** Typical ventilation indoors. */
    public static final NumberParameter INDOORS_TYPICAL = ventilation(
                    "ventilation_indoors_typical", "Ventilation indoors, typical")
            .byDefault();

    /** The worst ventilation indoors. */
    public static final NumberParameter INDOORS_WORST = ventilation(
                    "ventilation_indoors_worst", "Ventilation indoors, worst case")
            .byDefault();

    /** Typical ventilation outdoors. */
    public static final NumberParameter OUTDOORS_TYPICAL = ventilation(
                    "ventilation_outdoors_typical", "Ventilation outdoors, typical")
            .byDefault();

    /** The worst ventilation outdoors. */
    public static final NumberParameter OUTDOORS_WORST = ventilation(
                    "ventilation_outdoors_worst", "Ventilation outdoors, worst case")
            .byDefault("From the air speed outdoors", VaporInhalation::fromAirSpeed);

    /** How well the air mixes, typically. */
    public static final NumberParameter MIXING_TYPICAL = mixing("mixing_factor_typical", "Mixing factor, typical");

    /** How well the air mixes in the worst case. */
    public static final NumberParameter MIXING_WORST = mixing("mixing_factor_worst", "Mixing factor, worst case");

    /** The volume of a mole of gas. The default holds at 25 °C and 1 atm. */
    public static final NumberParameter MOLAR_VOLUME = NumberParameter.of(
                    "molar_volume", "Molar volume", "V_molar", Unit.of("L/mol"))
            .in(Range.above(0))
            .byDefault();

    /** The defaults of this model, for a group of a form. */
    public static final List<Parameter<?>> PARAMETERS = List.of(
            INDOORS_TYPICAL,
            INDOORS_WORST,
            OUTDOORS_TYPICAL,
            OUTDOORS_WORST,
            MIXING_TYPICAL,
            MIXING_WORST,
            MOLAR_VOLUME);

    /** Settles how Table B-2's worst ventilation outdoors is read. */
    public static final Remark WIND = Remark.ruling(
            "EPA-R3",
            "Table B-2 has a 3 after the bracket of its worst ventilation outdoors. We do not read it as a cube: the fragrance document’s own example follows only without it.");

    private static final Equation IN_WIND = OUTDOORS_WORST
            .quantity()
            .is("26400 * (60 * v_air / 5280)", WIND.citation())
            .empirical();
    private static final Equation SATURATION = Quantity.of(
                    "saturation_ppm", "Concentration in saturated air", "C_saturated", PPM)
            .is("VP_adj * 1000000 / (760 * P)", REFERENCE.at("Eq. B-8"));
    private static final Equation BY_VOLUME = Quantity.of("ppm", "Concentration in air", "C_ppm", PPM)
            .is("min(170000 * T * G / (MW * RATE_ventilation * F_mixing), C_saturated)", REFERENCE.at("Eq. B-7"))
            .empirical();
    private static final Equation BY_MASS = Quantity.of(
                    "concentration", "Concentration by mass", "C_mass", Unit.of("mg/m³"))
            .is("C_ppm * MW / V_molar", REFERENCE.at("Eq. B-9"));
    private static final Equation HOURS = Quantity.of("hours", "Hours of exposure", "TIME_exposure", HOURS_PER_DAY)
            .is("min(TIME_activity, TIME_shift)", TABLE);
    static final Equation INHALED = Quantity.of("inhaled", "Vapour inhaled", "EXP_inhalation", MG_PER_DAY)
            .is("C_mass * RATE_breathing * TIME_exposure", REFERENCE.at("Eq. B-10 and B-17"));

    /** Every equation that this model may use. */
    public static final List<Equation> EQUATIONS = List.of(IN_WIND, SATURATION, BY_VOLUME, BY_MASS, HOURS, INHALED);

    private VaporInhalation() {}

    private static NumberParameter ventilation(String id, String label) {
        return NumberParameter.of(id, label, "RATE_ventilation", FLOW).in(Range.above(0));
    }

    private static NumberParameter mixing(String id, String label) {
        return NumberParameter.of(id, label, "F_mixing", Unit.FRACTION)
                .in(Range.above(0).upTo(1))
                .byDefault();
    }

    private static Value fromAirSpeed(Worksheet sheet) {
        return sheet.compute(IN_WIND, sheet.value(VaporGeneration.OUTDOOR_AIR_SPEED));
    }

    /** Records the concentration that no activity can exceed. Call it once, outside any part. */
    public static Value saturation(Worksheet sheet, Vapor vapor) {
        if ((sheet.isEntered(Vapor.TEMPERATURE) || sheet.isEntered(Vapor.AIR_PRESSURE))
                && !sheet.isEntered(MOLAR_VOLUME)) {
            sheet.warn(
                    "The default molar volume holds at 25 °C and 1 atm. Replace it to match the air temperature and pressure that you gave.");
        }
        return sheet.compute(SATURATION, vapor.pressure(), sheet.value(Vapor.AIR_PRESSURE));
    }

    /**
     * Records {@code hours}, and {@code ppm}, {@code concentration} and {@code inhaled} for each case, on a part.
     *
     * @param rate from {@link VaporGeneration}, or measured, in g/s
     * @param hours of the activity, which may be more than one worker's
     * @return what a worker inhales in a day
     */
    public static Estimates of(
            Worksheet part, Vapor vapor, Value saturation, Estimates rate, Setting setting, Value hours) {
        Estimates ventilation = setting == Setting.INDOORS
                ? Estimates.read(part, INDOORS_TYPICAL, INDOORS_WORST)
                : Estimates.read(part, OUTDOORS_TYPICAL, OUTDOORS_WORST);
        Estimates mixing = Estimates.read(part, MIXING_TYPICAL, MIXING_WORST);
        Value exposed = part.compute(HOURS, hours.as("TIME_activity"), part.value(Workers.MOST_HOURS));
        return Estimates.of(estimate -> {
            Value ppm = part.compute(
                    estimate.of(BY_VOLUME),
                    vapor.temperature(),
                    rate.in(estimate).as("G"),
                    vapor.molecularWeight(),
                    ventilation.in(estimate),
                    mixing.in(estimate),
                    saturation);
            if (ppm.isAbove(0) && !ppm.isBelow(saturation)) {
                part.note(
                        "In at least one case the air would be more than saturated, so the saturated concentration is used (Eq. B-8).");
            }
            Value mass = part.compute(estimate.of(BY_MASS), ppm, vapor.molecularWeight(), part.value(MOLAR_VOLUME));
            return part.compute(estimate.of(INHALED), mass, part.value(Workers.BREATHING_RATE), exposed);
        });
    }
}
