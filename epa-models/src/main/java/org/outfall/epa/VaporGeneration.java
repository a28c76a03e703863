package org.outfall.epa;

import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Operand;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The three models of how fast vapour forms. Each records {@code rate_typical} and {@code rate_worst} on a part. */
public final class VaporGeneration {
    private static final Unit FEET_PER_MINUTE = Unit.of("ft/min");

    /** The air speed of the Penetration Model. */
    public static final NumberParameter INDOOR_AIR_SPEED = NumberParameter.of(
                    "indoor_air_speed", "Air speed indoors", "v_air", FEET_PER_MINUTE)
            .in(Range.above(0))
            .byDefault();

    /** The air speed of the Mass Transfer Coefficient Model, and of the worst ventilation outdoors. */
    public static final NumberParameter OUTDOOR_AIR_SPEED = NumberParameter.of(
                    "outdoor_air_speed", "Air speed outdoors", "v_air", FEET_PER_MINUTE)
            .in(Range.above(0))
            .byDefault();

    /** The left side of each model, in g/s. */
    public static final Quantity RATE = Quantity.of("rate", "Vapour generation rate", "G", Unit.of("g/s"));

    private static final Quantity LAMINAR_UP_TO =
            Quantity.of("laminar_air_speed", "Highest air speed of laminar flow", "v_laminar", FEET_PER_MINUTE);
    private static final Equation PENETRATION = RATE.is(
                    "8.24e-8 * MW^0.835 * VP_adj * (1 / 29 + 1 / MW)^0.25 * v_air^0.5 * (pi * D^2 / 4) / (T^0.05 * D^0.5 * P^0.5)",
                    REFERENCE.at("Eq. B-1"))
            .empirical();
    private static final Equation MASS_TRANSFER = RATE.is(
                    "1.93e-7 * MW^0.78 * VP_adj * (1 / 29 + 1 / MW)^0.33 * v_air^0.78 * (pi * D^2 / 4) / (T^0.4 * D^0.11 * (T^0.5 - 5.87)^(2 / 3))",
                    REFERENCE.at("Eq. B-3"))
            .empirical();
    private static final Equation LOADING = RATE.is(
                    "F_saturation * MW * V_container * 1000 * (RATE_fill / 3600) * (VP_adj / 760) / (82.05 * T)",
                    REFERENCE.at("Eq. B-5"))
            .empirical();
    private static final Equation NEGLIGIBLE = RATE.is("0", Vapor.NEGLIGIBLE);

    /** Every equation that these models may use. */
    public static final List<Equation> EQUATIONS = List.of(PENETRATION, MASS_TRANSFER, LOADING, NEGLIGIBLE);

    private VaporGeneration() {}

    /** The Penetration Model: an open surface of this diameter in cm, indoors. It warns above 100 ft/min. */
    public static Estimates penetration(Worksheet part, Vapor vapor, Estimates diameter) {
        Value speed = part.value(INDOOR_AIR_SPEED);
        Value limit = part.constant(LAMINAR_UP_TO);
        if (speed.isAbove(limit)) {
            part.warn("The Penetration Model holds up to an air speed of " + Figures.exact(limit.forWording())
                    + " ft/min, and is used at " + Figures.precise(speed.forWording())
                    + ". Faster air calls for the Mass Transfer Coefficient Model.");
        }
        return rates(
                part,
                vapor,
                PENETRATION,
                estimate -> List.of(speed, diameter.in(estimate).as("D"), part.value(Vapor.AIR_PRESSURE)));
    }

    /** The Mass Transfer Coefficient Model: an open surface outdoors. It warns at 100 ft/min or less. */
    public static Estimates massTransfer(Worksheet part, Vapor vapor, Estimates diameter) {
        Value speed = part.value(OUTDOOR_AIR_SPEED);
        Value limit = part.constant(LAMINAR_UP_TO);
        if (!speed.isAbove(limit)) {
            part.warn("The Mass Transfer Coefficient Model holds above an air speed of "
                    + Figures.exact(limit.forWording())
                    + " ft/min, and is used at " + Figures.precise(speed.forWording())
                    + ". Slower air calls for the Penetration Model.");
        }
        return rates(
                part,
                vapor,
                MASS_TRANSFER,
                estimate -> List.of(speed, diameter.in(estimate).as("D")));
    }

    /**
     * The AP-42 Loading Model: the air that is pushed out as containers are filled or emptied.
     *
     * @param volume of one container, in L
     * @param fillRate in containers an hour
     */
    public static Estimates loading(Worksheet part, Vapor vapor, Estimates saturation, Value volume, Value fillRate) {
        return rates(
                part,
                vapor,
                LOADING,
                estimate -> List.of(
                        saturation.in(estimate).as("F_saturation"),
                        volume.as("V_container"),
                        fillRate.as("RATE_fill")));
    }

    private static Estimates rates(Worksheet part, Vapor vapor, Equation model, Function<Estimate, List<Value>> own) {
        return Estimates.of(estimate -> vapor.negligible()
                .map(reason -> part.compute(estimate.of(NEGLIGIBLE), reason))
                .orElseGet(() -> part.compute(
                        estimate.of(model),
                        Stream.concat(
                                        Stream.of(vapor.molecularWeight(), vapor.pressure(), vapor.temperature()),
                                        own.apply(estimate).stream())
                                .toArray(Operand[]::new))));
    }
}
