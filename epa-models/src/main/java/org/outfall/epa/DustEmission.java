package org.outfall.epa;

import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Text;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The Dust Emissions from Transferring Solids Model. It covers pouring and conveying, not grinding or crushing. */
public final class DustEmission {
    /** The share of a powder that becomes dust. */
    public static final NumberParameter DUST_FRACTION = NumberParameter.of(
                    "dust_fraction", "Share of the powder that becomes dust", "F_dust", Unit.FRACTION)
            .byDefault();

    /** The control technologies of Table B-7. */
    public static final ChoiceParameter<Option> CONTROL = ChoiceParameter.of(
                    "dust_control",
                    "Dust control",
                    List.of(
                            Option.of("none", "None"),
                            Option.of("filter", "Filter, such as a baghouse"),
                            Option.of("cyclone", "Cyclone or mechanical collector"),
                            Option.of("scrubber", "Scrubber")))
            .byDefault();

    /** The share of the dust that the control captures. */
    public static final NumberParameter EFFICIENCY = NumberParameter.of(
                    "dust_control_efficiency", "Share of the dust that is captured", "F_control", Unit.FRACTION)
            .byDefault("dust_controls", "efficiency", CONTROL);

    private static final Equation ESCAPED =
            Release.DAILY.is("Q_transferred * F_dust * (1 - F_control)", REFERENCE.at("Eq. B-13"));
    private static final Equation CAPTURED =
            Release.DAILY.is("Q_transferred * F_dust * F_control", REFERENCE.at("Eq. B-14"));

    /** Every equation that this model may use. */
    public static final List<Equation> EQUATIONS = List.of(ESCAPED, CAPTURED);

    private DustEmission() {}

    /** Records as {@code daily} what escapes, from the chemical transferred in kg/site-day. It may go to any medium. */
    public static Value escaped(Worksheet part, Value transferred) {
        return part.compute(
                ESCAPED, transferred.as("Q_transferred"), part.value(DUST_FRACTION), part.value(EFFICIENCY));
    }

    /** Records as {@code daily} what the control captures. */
    public static Value captured(Worksheet part, Value transferred) {
        return part.compute(
                CAPTURED, transferred.as("Q_transferred"), part.value(DUST_FRACTION), part.value(EFFICIENCY));
    }

    /** Records where the captured dust goes. */
    public static Text capturedGoesTo(Worksheet part) {
        return part.lookUp("dust_controls", part.choice(CONTROL)).text("medium", Named.of("medium", "Where it goes"));
    }
}
