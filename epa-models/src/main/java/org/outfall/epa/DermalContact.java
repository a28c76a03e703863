package org.outfall.epa;

import static org.outfall.epa.EpaModels.MG_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * The dermal models: the chemical left on bare skin in a day.
 *
 * @param low from the low end of the liquid that stays on skin, in mg/day; the models for solids have none
 * @param high from the high end
 */
public record DermalContact(Optional<Value> low, Value high) {
    private static final Unit MG_PER_CM2 = Unit.of("mg/cm²");
    private static final Unit CM2 = Unit.of("cm²");

    /** The skin of one hand. */
    public static final NumberParameter ONE_HAND = NumberParameter.of(
                    "one_hand_area", "Skin area of one hand", "AREA_surface", CM2)
            .byDefault();

    /** The skin of two hands. */
    public static final NumberParameter TWO_HANDS = NumberParameter.of(
                    "two_hand_area", "Skin area of two hands", "AREA_surface", CM2)
            .byDefault();

    /** The low end of the liquid that stays on skin. */
    public static final NumberParameter LOADING_LOW =
            loading("skin_loading_low", "Liquid left on skin by one contact, low end");

    /** The high end of the liquid that stays on skin. */
    public static final NumberParameter LOADING_HIGH =
            loading("skin_loading_high", "Liquid left on skin by one contact, high end");

    /** The low end after immersion. */
    public static final NumberParameter IMMERSION_LOW =
            loading("immersion_loading_low", "Liquid left on skin by immersion, low end");

    /** The high end after immersion. */
    public static final NumberParameter IMMERSION_HIGH =
            loading("immersion_loading_high", "Liquid left on skin by immersion, high end");

    /** The most that two hands keep from handling a solid. */
    public static final NumberParameter FROM_SOLIDS = solid("solids_on_skin", "Solid left on two hands by one contact");

    /** The most that two hands keep from handling bags of a solid. */
    public static final NumberParameter FROM_CONTAINER_SURFACES =
            solid("container_solids_on_skin", "Solid left on two hands by handling its containers");

    /** Contacts in a day. */
    public static final NumberParameter CONTACTS = NumberParameter.of(
                    "contacts_per_day", "Contacts a day", "N_event", Unit.of("contacts/day"))
            .help("EPA assumes one, because further contact adds little to the film already on the skin.")
            .byDefault();

    private static final Quantity EXPOSURE = Quantity.of("dermal", "Dermal exposure", "EXP_dermal", MG_PER_DAY);
    private static final Equation OF_LIQUID =
            EXPOSURE.is("AREA_surface * Q_skin * F_chem * N_event", REFERENCE.at("Eq. B-18"));
    private static final Equation OF_SOLID =
            EXPOSURE.is("Q_contact * F_chem * N_event", REFERENCE.at("Eq. B-18 and Table B-9"));

    /** Every equation that these models may use. */
    public static final List<Equation> EQUATIONS = List.of(OF_LIQUID, OF_SOLID);

    private static NumberParameter loading(String id, String label) {
        return NumberParameter.of(id, label, "Q_skin", MG_PER_CM2).byDefault();
    }

    private static NumberParameter solid(String id, String label) {
        return NumberParameter.of(id, label, "Q_contact", Unit.of("mg")).byDefault();
    }

    /** The 1-Hand Contact with Liquid Model, for sampling. The fraction is the chemical's share by weight. */
    public static DermalContact oneHand(Worksheet part, Value fraction) {
        return ofLiquid(part, ONE_HAND, LOADING_LOW, LOADING_HIGH, fraction);
    }

    /** The 2-Hand Contact with Liquid Model, for cleaning, filling and connecting lines. */
    public static DermalContact twoHands(Worksheet part, Value fraction) {
        return ofLiquid(part, TWO_HANDS, LOADING_LOW, LOADING_HIGH, fraction);
    }

    /** The 2-Hand Immersion in Liquid Model, for wet surfaces and spraying. */
    public static DermalContact immersion(Worksheet part, Value fraction) {
        return ofLiquid(part, TWO_HANDS, IMMERSION_LOW, IMMERSION_HIGH, fraction);
    }

    /** The 2-Hand Contact with Solids Model, for scooping, filling and cleaning up a powder. */
    public static DermalContact solids(Worksheet part, Value fraction) {
        return ofSolid(part, FROM_SOLIDS, fraction);
    }

    /** The 2-Hand Contact with Container Surfaces Model, for closed or empty bags. */
    public static DermalContact containerSurfaces(Worksheet part, Value fraction) {
        return ofSolid(part, FROM_CONTAINER_SURFACES, fraction);
    }

    /** The amounts that have a dose. */
    public List<Exposure.Route> routes() {
        return Stream.concat(
                        low.stream().map(value -> new Exposure.Route("dermal_low", "on the skin, low end", value)),
                        Stream.of(new Exposure.Route("dermal_high", "on the skin, high end", high)))
                .toList();
    }

    private static DermalContact ofLiquid(
            Worksheet part, NumberParameter skin, NumberParameter lowEnd, NumberParameter highEnd, Value fraction) {
        Value low = part.value(lowEnd);
        Value high = part.value(highEnd);
        if (low.isAbove(high)) {
            part.refuse(
                    part.isEntered(lowEnd) ? lowEnd : highEnd,
                    "The low end (" + Figures.exact(low.forWording()) + " mg/cm²) is above the high end ("
                            + Figures.exact(high.forWording()) + " mg/cm²). Give both, with the low end no higher.");
        }
        Value area = part.value(skin);
        Value share = fraction.as("F_chem");
        Value contacts = part.value(CONTACTS);
        return new DermalContact(
                Optional.of(part.compute(
                        OF_LIQUID.named("dermal_low", "Dermal exposure, low end"), area, low, share, contacts)),
                part.compute(highEnd(OF_LIQUID), area, high, share, contacts));
    }

    private static DermalContact ofSolid(Worksheet part, NumberParameter kept, Value fraction) {
        return new DermalContact(
                Optional.empty(),
                part.compute(highEnd(OF_SOLID), part.value(kept), fraction.as("F_chem"), part.value(CONTACTS)));
    }

    private static Equation highEnd(Equation equation) {
        return equation.named("dermal_high", "Dermal exposure, high end");
    }
}
