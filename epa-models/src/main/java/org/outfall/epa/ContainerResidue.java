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
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Reason;
import org.outfall.api.Remark;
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

    /** Settles the days of release, which the models leave as a number of containers that need not be whole. */
    public static final Remark WHOLE_CONTAINERS = Remark.ruling(
            "EPA-R1",
            "With fewer containers a year than operating days, one is emptied a day, on that many days, rounded to the"
                    + " nearest whole day and at least one. Otherwise the daily use applies on every operating day.");

    private static final Citation MODEL = REFERENCE.at("Eq. B-11");
    private static final Equation ONE_CONTAINER =
            Release.DAILY.is("V_container * ρ_formulation * F_chem * F_container", MODEL);
    private static final Equation DAILY_USE = Release.DAILY.is("Q_chem_day * F_container", MODEL);
    private static final Equation DAYS = Release.DAYS.is("max(1, round(N_containers))", WHOLE_CONTAINERS.citation());

    private static final Unit GALLONS = Unit.of("gal");
    private static final Quantity LITRES_PER_GALLON =
            Quantity.of("litres_per_gallon", "Litres in a US gallon", "x_gallon", Unit.of("L/gal"));
    private static final Equation IN_GALLONS = Quantity.of(
                    "container_gallons", "Container volume in gallons", "V_gallons", GALLONS)
            .is("V_container / x_gallon", REFERENCE.at("container residue table"));
    private static final Quantity SMALLEST =
            Quantity.of("container_smallest", "Smallest container of this kind", "V_min", GALLONS);
    private static final Quantity NEXT_KIND =
            Quantity.of("container_limit", "Size at which the next kind starts", "V_max", GALLONS);

    /** Every equation that this model may use. */
    public static final List<Equation> EQUATIONS = List.of(ONE_CONTAINER, DAILY_USE, DAYS, IN_GALLONS);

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
        Choice<Container> container = sheet.choice(CONTAINER);
        DefaultsRow row = container.is(Container.DRUM)
                ? sheet.lookUp("drum_residue", sheet.choice(EMPTYING))
                : sheet.lookUp("containers", container);
        return row.value("residue_high", RESIDUE_FRACTION.quantity());
    }

    /** Reads the container's volume, and warns where one that was entered is outside the range of its kind. */
    public static Value volume(Worksheet sheet) {
        Value volume = sheet.value(VOLUME);
        if (sheet.isEntered(VOLUME) && !sheet.isEntered(RESIDUE_FRACTION)) {
            Choice<Container> container = sheet.choice(CONTAINER);
            DefaultsRow kind = sheet.lookUp("containers", container);
            double gallons = sheet.compute(IN_GALLONS, volume, sheet.constant(LITRES_PER_GALLON))
                    .number();
            // The table's own 18.9 L stands for 5 gallons, so sizes are compared in whole gallons.
            double size = Math.rint(gallons);
            if (size < kind.value("smallest", SMALLEST).number()
                    || (!container.is(Container.RAIL_CAR)
                            && size >= kind.value("next_kind", NEXT_KIND).number())) {
                sheet.warn("A container of " + Figures.rounded(gallons)
                        + " gallons is outside the sizes that EPA’s model" + " gives for “"
                        + container.option().label() + "”, whose residue is used. Choose the kind that fits.");
            }
        }
        return volume;
    }

    /**
     * Records the daily release and its days on a part.
     *
     * @param annual from {@link Release#annual(Citation)}
     */
    public static Release release(Worksheet part, Throughput use, Delivery delivery, Equation annual) {
        Value containers = delivery.containers().as("N_containers");
        Value residue = part.value(RESIDUE_FRACTION);
        Citation rule = WHOLE_CONTAINERS.citation();
        if (containers.number() < use.days().number()) {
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
            return Release.of(part, annual, daily, part.compute(DAYS, containers), use.sites());
        }
        Reason everyDay =
                because("At least one container is emptied on each operating day.", rule, containers, use.days());
        Value daily = part.compute(DAILY_USE, everyDay, use.dailyUse(), residue);
        return Release.of(part, annual, daily, part.choose(Release.DAYS, use.days(), everyDay), use.sites());
    }
}
