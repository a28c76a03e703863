package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Remark;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/**
 * How long filling or emptying a day's containers takes, with the defaults of Table B-1.
 *
 * @param rate in containers an hour
 */
public record ContainerHandling(Value hours, Value rate) {
    /** Settles what the models leave open at either end: less than one container a day, and more than a day holds. */
    public static final Remark WHOLE_DAY = Remark.ruling(
            "EPA-R2",
            "The containers of a day are rounded up to a whole number. Where they would take more than 24 hours, the rate is raised to fit"
                    + " 24, so that no vapour goes uncounted.");

    /** The unit of a rate of filling. */
    public static final Unit PER_HOUR = Unit.of("containers/h");

    /** The unit of a day's containers. */
    public static final Unit PER_DAY = Unit.of("containers/site-day");

    /** The rate at which the containers of {@link ContainerResidue#CONTAINER} are handled. */
    public static final NumberParameter RATE = NumberParameter.of(
                    "container_rate", "Containers handled in an hour", "RATE_fill", PER_HOUR)
            .in(Range.above(0))
            .byDefault("container_handling", "rate", ContainerResidue.CONTAINER);

    /** The diameter of their opening. */
    public static final NumberParameter OPENING = NumberParameter.of(
                    "container_opening", "Opening of a container", "D", Unit.of("cm"))
            .in(Range.above(0))
            .byDefault("container_handling", "opening", ContainerResidue.CONTAINER);

    /** How nearly the air that leaves them is saturated, typically. */
    public static final NumberParameter SATURATION_TYPICAL = saturation(
                    "saturation_typical", "Saturation factor, typical")
            .byDefault("container_handling", "saturation_typical", ContainerResidue.CONTAINER);

    /** The same in the worst case. */
    public static final NumberParameter SATURATION_WORST = saturation(
                    "saturation_worst", "Saturation factor, worst case")
            .byDefault("container_handling", "saturation_worst", ContainerResidue.CONTAINER);

    private static final double HOURS_IN_A_DAY = 24;
    private static final Equation DAILY = Quantity.of("containers_per_day", "Containers in a day", "N_day", PER_DAY)
            .is("ceil(N_containers / TIME_operating)", WHOLE_DAY.citation());
    private static final Equation HOURS = Quantity.of("hours", "Hours in a day", "TIME_activity", HOURS_PER_DAY)
            .is("N_day / RATE_fill", REFERENCE.at("Table B-1"));
    private static final Equation RAISED = Quantity.of("rate", "Rate, raised to fit a day", "RATE_fill", PER_HOUR)
            .is("N_day / 24", WHOLE_DAY.citation());

    /** Every equation that this may use. */
    public static final List<Equation> EQUATIONS = List.of(DAILY, HOURS, RAISED);

    /** Declares a saturation factor with no default. */
    public static NumberParameter saturation(String id, String label) {
        return NumberParameter.of(id, label, "F_saturation", Unit.NONE).in(Range.above(0));
    }

    /** Records the whole containers of a day, from those of a year. */
    public static Value perDay(Worksheet part, Value perYear, Value days) {
        return part.compute(DAILY, perYear.as("N_containers"), days.as("TIME_operating"));
    }

    /** Records {@code hours} on a part, and {@code rate} if it had to be raised. */
    public static ContainerHandling of(Worksheet part, Value perDay, Value usualRate) {
        Value containers = perDay.as("N_day");
        Value rate = usualRate.as("RATE_fill");
        if (containers.isAbove(HOURS_IN_A_DAY * rate.number())) {
            part.note(Figures.exact(containers.forWording()) + " containers a day would take more than 24 hours at "
                    + Figures.exact(rate.forWording()) + " an hour. The rate is raised to fit 24 hours.");
            rate = part.compute(
                    RAISED,
                    because("The usual rate would not finish in a day.", WHOLE_DAY.citation(), usualRate),
                    containers);
        }
        return new ContainerHandling(part.compute(HOURS, containers, rate), rate);
    }

    /** Records where a kind of container is handled: tank trucks and rail cars outdoors, the others indoors. */
    public static Setting setting(Worksheet part, Choice<Container> container) {
        return part.lookUp("container_handling", container)
                .choice("setting", ChoiceParameter.of("setting", "Where it is done", Setting.class))
                .option();
    }
}
