package org.outfall.epa;

import static org.outfall.epa.EpaModels.MG_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * The 2-Hand Dermal Contact with Liquid Model: the chemical left on bare skin in a day.
 *
 * @param low from the low end of the liquid that stays on skin, in mg/day
 * @param high from the high end
 */
public record DermalContact(Value low, Value high) {
    private static final Unit MG_PER_CM2 = Unit.of("mg/cm²");

    /** The skin that is wetted. */
    public static final NumberParameter TWO_HANDS = NumberParameter.of(
                    "two_hand_area", "Skin area of two hands", "AREA_surface", Unit.of("cm²"))
            .byDefault();

    /** The low end of the liquid that stays on skin. */
    public static final NumberParameter LOADING_LOW = NumberParameter.of(
                    "skin_loading_low", "Liquid left on skin by one contact, low end", "Q_skin_low", MG_PER_CM2)
            .byDefault();

    /** The high end of the liquid that stays on skin. */
    public static final NumberParameter LOADING_HIGH = NumberParameter.of(
                    "skin_loading_high", "Liquid left on skin by one contact, high end", "Q_skin_high", MG_PER_CM2)
            .byDefault();

    /** Contacts in a day. */
    public static final NumberParameter CONTACTS = NumberParameter.of(
                    "contacts_per_day", "Contacts a day", "N_event", Unit.of("contacts/day"))
            .help("EPA assumes one, because further contact adds little to the film already on the skin.")
            .byDefault();

    private static final Equation EXPOSURE = Quantity.of("dermal", "Dermal exposure", "EXP_dermal", MG_PER_DAY)
            .is("AREA_surface * Q_skin * F_chem * N_event", REFERENCE.at("Eq. B-18"));

    /** Every equation that this model may use. */
    public static final List<Equation> EQUATIONS = List.of(EXPOSURE);

    /**
     * Records {@code dermal_low} and {@code dermal_high} on a part.
     *
     * @param fraction the chemical's share of the liquid, by weight
     */
    public static DermalContact withLiquid(Worksheet part, Value fraction) {
        Value low = part.value(LOADING_LOW);
        Value high = part.value(LOADING_HIGH);
        if (low.number() > high.number()) {
            part.refuse(
                    part.isEntered(LOADING_LOW) ? LOADING_LOW : LOADING_HIGH,
                    "The low end (" + Figures.exact(low.number()) + " mg/cm²) is above the high end ("
                            + Figures.exact(high.number()) + " mg/cm²). Give both, with the low end no higher.");
        }
        return new DermalContact(
                exposure(part, EXPOSURE.named("dermal_low", "Dermal exposure, low end"), low, fraction),
                exposure(part, EXPOSURE.named("dermal_high", "Dermal exposure, high end"), high, fraction));
    }

    private static Value exposure(Worksheet part, Equation equation, Value loading, Value fraction) {
        return part.compute(
                equation, part.value(TWO_HANDS), loading.as("Q_skin"), fraction.as("F_chem"), part.value(CONTACTS));
    }
}
