package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Citation;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The Small Container, Drum and Bulk Transport Residual Models: the liquid that stays in an emptied container. */
public final class ContainerResidue {
    /** How a drum is emptied. Pumping leaves more behind. */
    public enum Emptying implements Option {
        PUMPED,
        POURED;

        @Override
        public String label() {
            return this == PUMPED ? "Pumped" : "Poured";
        }
    }

    /** The kind of container. */
    public static final ChoiceParameter<Container> CONTAINER = ChoiceParameter.of(
                    "container", "Container", Container.class)
            .help("What the chemical arrives in. It sets the volume, and the share left as residue.")
            .byDefault();

    /** How a drum is emptied; it applies only to drums. */
    public static final ChoiceParameter<Emptying> EMPTYING = ChoiceParameter.of(
                    "drum_emptying", "How drums are emptied", Emptying.class)
            .onlyWhen(CONTAINER.is(Container.DRUM))
            .byDefault();

    /** The volume of one container. */
    public static final NumberParameter VOLUME = NumberParameter.of(
                    "container_volume", "Container volume", "V_container", Unit.of("L"))
            .in(Range.above(0))
            .byDefault("containers", "volume", CONTAINER);

    /** The share of a container's contents that stays in it. */
    public static final NumberParameter RESIDUE_FRACTION = NumberParameter.of(
                    "container_residue_fraction", "Share left in an emptied container", "F_container", Unit.FRACTION)
            .byDefault("The high-end value for the container", ContainerResidue::highEndResidue);

    private static final Citation MODEL = REFERENCE.at("Eq. B-11");
    private static final Equation ONE_CONTAINER = Release.DAILY
            .is("V_container * ρ_formulation * F_chem * F_container", MODEL)
            .empirical();
    private static final Equation DAILY_USE = Release.DAILY.is("Q_chem_day * F_container", MODEL);

    private static final Unit GALLONS = Unit.of("gal");
    private static final Quantity LITRES_PER_GALLON =
            Quantity.of("litres_per_gallon", "Litres in a US gallon", "x_gallon", Unit.of("L/gal"));
    private static final Equation IN_GALLONS = Quantity.of(
                    "container_gallons", "Container volume in gallons", "V_gallons", GALLONS)
            .is("V_container / x_gallon", REFERENCE.at("Table B-3"));
    private static final double ROUNDING_OF_LITRES = 0.002;

    /** Every equation that this model may use. */
    public static final List<Equation> EQUATIONS = List.of(ONE_CONTAINER, DAILY_USE, Release.WHOLE_DAYS, IN_GALLONS);

    /**
     * What arrives in the containers.
     *
     * @param containers how many one site empties in a year, unrounded
     * @param fraction the chemical's share of the formulation, by weight
     * @param density of the formulation, in kg/L
     */
    public record Delivery(Value containers, Value fraction, Value density) {}

    private ContainerResidue() {}

    private static Value highEndResidue(Worksheet sheet) {
        return residueOfLiquid(sheet, true);
    }

    /** Records {@link #RESIDUE_FRACTION} for a liquid: the high end, or the central tendency. */
    public static Value residueOfLiquid(Worksheet sheet, boolean highEnd) {
        Choice<Container> container = sheet.choice(CONTAINER);
        DefaultsRow row = container.is(Container.DRUM)
                ? sheet.lookUp("drum_residue", sheet.choice(EMPTYING))
                : sheet.lookUp("containers", container);
        return row.value(highEnd ? "residue_high" : "residue_central", RESIDUE_FRACTION.quantity());
    }

    /** The Solid Residuals in Transport Containers Model: records its share as this quantity. */
    public static Value residueOfSolid(Worksheet sheet, Quantity share) {
        Value solids = sheet.constant(Quantity.of(
                "solid_residue_fraction", "Share of a solid that is left behind", "F_solid", Unit.FRACTION));
        return sheet.choose(share, solids, because("The material is a solid.", REFERENCE.at("Table B-3")));
    }

    /** Reads the container's volume, and warns where one that was entered is outside the range of its kind. */
    public static Value volume(Worksheet sheet) {
        Value volume = sheet.value(VOLUME);
        if (sheet.isEntered(VOLUME) && !sheet.isEntered(RESIDUE_FRACTION)) {
            Container given = sheet.choice(CONTAINER).option();
            Worksheet part = sheet.part("container_size", "Size of the container");
            Container bySize = kindOf(part, volume).option();
            if (bySize != given) {
                sheet.warn("A container of "
                        + Figures.rounded(gallons(part, volume).forWording())
                        + " gallons is outside the sizes that EPA’s model gives for “" + given.label()
                        + "”, whose defaults are used. Choose the kind that fits: “" + bySize.label() + "”.");
            }
        }
        return volume;
    }

    private static Value gallons(Worksheet part, Value volume) {
        return part.compute(IN_GALLONS, volume.as("V_container"), part.constant(LITRES_PER_GALLON));
    }

    /** Records on a part the kind of container that has this volume, in L. */
    public static Choice<Container> kindOf(Worksheet part, Value volume) {
        Value gallons = gallons(part, volume);
        Container[] kinds = Container.values();
        int index = 0;
        // The table's own 18.9 L stands for 5 gallons, though it is a little less.
        double size = gallons.number() + Math.min(0.5, gallons.number() * ROUNDING_OF_LITRES);
        while (index < kinds.length - 1 && size >= part.peek("containers", "next_kind", kinds[index].id())) {
            index++;
        }
        return part.decide(
                Named.of("kind", "Kind of container"),
                kinds[index],
                because("Its volume is in the range of this kind.", REFERENCE.at("Table B-1"), gallons));
    }

    /**
     * Records the daily release and its days on a part.
     *
     * @param annual from {@link Release#annual(Citation)}
     */
    public static Release release(Worksheet part, Throughput use, Delivery delivery, Equation annual) {
        Value containers = delivery.containers().as("N_containers");
        Value residue = part.value(RESIDUE_FRACTION);
        Citation rule = Release.WHOLE_CONTAINERS.citation();
        if (containers.isBelow(use.days())) {
            Value daily = part.compute(
                    ONE_CONTAINER,
                    because(
                            "There are fewer containers a year than operating days, so one is emptied a day.",
                            rule,
                            containers,
                            use.days()),
                    part.value(VOLUME),
                    delivery.density().as("ρ_formulation"),
                    delivery.fraction().as("F_chem"),
                    residue);
            return Release.of(
                    part, annual, daily, part.compute(Release.WHOLE_DAYS, containers.as("N_events")), use.sites());
        }
        Reason everyDay =
                because("At least one container is emptied on each operating day.", rule, containers, use.days());
        Value daily = part.compute(DAILY_USE, everyDay, use.dailyUse(), residue);
        return Release.of(part, annual, daily, part.choose(Release.DAYS, use.days(), everyDay), use.sites());
    }
}
