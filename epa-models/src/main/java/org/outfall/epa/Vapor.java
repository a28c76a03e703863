package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import java.util.Optional;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * The vapour over a mixture, which the models of {@link VaporGeneration} and {@link VaporInhalation} start from.
 *
 * @param pressure the vapour pressure, adjusted for dilution
 * @param negligible why vapour is not assessed, if it is not
 */
public record Vapor(Value molecularWeight, Value pressure, Value temperature, Optional<Reason> negligible) {
    private static final Unit TORR = Unit.of("torr");
    private static final double TORR_IN_AN_ATMOSPHERE = 760;

    /** The molecular weight of the chemical. */
    public static final NumberParameter MOLECULAR_WEIGHT = NumberParameter.of(
                    "molecular_weight", "Molecular weight", "MW", Unit.of("g/mol"))
            .in(Range.above(0))
            .required();

    /** The vapour pressure of the pure chemical. */
    public static final NumberParameter VAPOR_PRESSURE = NumberParameter.of(
                    "vapor_pressure", "Vapour pressure", "VP", TORR)
            .help("Of the pure chemical, at 25 °C.")
            .required();

    /** The chemical's share of the mixture, by moles. EPA's default of 1 is the worst case. */
    public static final NumberParameter CORRECTION = NumberParameter.of(
                    "vapor_pressure_correction", "Vapour pressure correction", "F_correction", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .help("The chemical’s share of the mixture by moles, for which its share by weight may stand.")
            .byDefault();

    /** The temperature of the air. */
    public static final NumberParameter TEMPERATURE = NumberParameter.of(
                    "temperature", "Air temperature", "T", Unit.of("K"))
            .in(Range.between(200, 500))
            .byDefault();

    /** The pressure of the air. */
    public static final NumberParameter AIR_PRESSURE = NumberParameter.of(
                    "air_pressure", "Air pressure", "P", Unit.of("atm"))
            .in(Range.above(0))
            .byDefault();

    /** The adjusted vapour pressure below which vapour is negligible. */
    public static final NumberParameter NEGLIGIBLE_BELOW = NumberParameter.of(
                    "negligible_vapor_pressure", "Vapour is negligible below", "VP_min", TORR)
            .byDefault();

    static final Citation NEGLIGIBLE = REFERENCE.at("section 4.2 of the fragrance document");

    private static final Equation ADJUSTED = Quantity.of(
                    "adjusted_vapor_pressure", "Adjusted vapour pressure", "VP_adj", TORR)
            .is("F_correction * VP", REFERENCE.at("note to Eq. B-1"));

    /** Every equation that this may use. */
    public static final List<Equation> EQUATIONS = List.of(ADJUSTED);

    /** Reads the chemical's properties. It notes negligible vapour, and warns of a mixture that would boil. */
    public static Vapor of(Worksheet sheet) {
        Value adjusted = withKnownRate(sheet).pressure();
        Value threshold = sheet.value(NEGLIGIBLE_BELOW);
        Optional<Reason> negligible = Optional.empty();
        if (threshold.isAbove(adjusted)) {
            negligible =
                    Optional.of(because("Vapour is negligible at so low a pressure.", NEGLIGIBLE, adjusted, threshold));
            sheet.note("The adjusted vapour pressure is below " + Figures.exact(threshold.forWording())
                    + " torr. Vapour releases and vapour inhalation are negligible, and are given as 0.");
        } else if (adjusted.forWording()
                >= TORR_IN_AN_ATMOSPHERE * sheet.value(AIR_PRESSURE).forWording()) {
            sheet.warn(
                    "The adjusted vapour pressure reaches that of the air, so the mixture would boil. EPA’s vapour models are for"
                            + " liquids that evaporate. Check the vapour pressure and its unit.");
        } else if (sheet.value(VAPOR_PRESSURE).forWording()
                >= TORR_IN_AN_ATMOSPHERE * sheet.value(AIR_PRESSURE).forWording()) {
            sheet.warn(
                    "At this vapour pressure the pure chemical is a gas. Check its unit: a bare number is in torr, not Pa.");
        }
        return new Vapor(sheet.value(MOLECULAR_WEIGHT), adjusted, sheet.value(TEMPERATURE), negligible);
    }

    /** Reads the chemical's properties where its vapour is measured, and so cannot be called negligible. */
    public static Vapor withKnownRate(Worksheet sheet) {
        Value adjusted = sheet.compute(ADJUSTED, sheet.value(CORRECTION), sheet.value(VAPOR_PRESSURE));
        return new Vapor(sheet.value(MOLECULAR_WEIGHT), adjusted, sheet.value(TEMPERATURE), Optional.empty());
    }
}
