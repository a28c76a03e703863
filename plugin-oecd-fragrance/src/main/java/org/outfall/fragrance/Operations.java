package org.outfall.fragrance;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.HOURS_OF_A_DAY;
import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.fragrance.Choices.CLOSED;
import static org.outfall.fragrance.Choices.OPEN;
import static org.outfall.fragrance.Publication.ESD;

import java.util.List;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.Container;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Setting;
import org.outfall.epa.Throughput;
import org.outfall.epa.Vapor;

/** Tables 4-2 to 4-7: the openings, rates and hours of the activities that give off vapour. */
final class Operations {
    static final NumberParameter CORRECTION =
            Vapor.CORRECTION.byDefault("The chemical’s share of the oil", Operations::correction);
    static final NumberParameter UNLOADING_HOURS = hours(
                    "unloading_hours", "Hours of unloading, and of cleaning containers")
            .byDefault("The day’s containers at their rate", Operations::unloadingHours);

    static final ChoiceParameter<Option> MIXING =
            ChoiceParameter.of("mixing", "Mixing vessel", List.of(CLOSED, OPEN)).byDefault();
    static final NumberParameter BATCH_SIZE = NumberParameter.of("batch_size", "Batch size", "Q_batch", Unit.of("kg"))
            .in(Range.above(0))
            .onlyWhen(MIXING.is(OPEN))
            .byDefault();
    static final NumberParameter MIXING_OPENING = opening("mixing_opening", "Opening of the mixing vessel")
            .byDefault("A vent, or Eq. 4-3 for an open vessel", Operations::mixingOpening);
    static final NumberParameter MIXING_HOURS =
            hours("mixing_hours", "Hours of mixing").byDefault("fragrance_types", "mixing_hours", Product.TYPE);

    static final NumberParameter SAMPLING_OPENING_TYPICAL = fromTable(
            opening("sampling_opening_typical", "Opening for sampling, typical"), "sampling", "opening_typical");
    static final NumberParameter SAMPLING_OPENING_WORST = fromTable(
            opening("sampling_opening_worst", "Opening for sampling, worst case"), "sampling", "opening_worst");
    static final NumberParameter SAMPLING_HOURS =
            fromTable(hours("sampling_hours", "Hours of sampling"), "sampling", "hours");
    static final NumberParameter CLEANING_OPENING = fromTable(
            opening("equipment_opening", "Opening for equipment cleaning"), "multiple_vessels", "opening_worst");
    static final NumberParameter CLEANING_HOURS =
            fromTable(hours("equipment_cleaning_hours", "Hours of equipment cleaning"), "multiple_vessels", "hours");
    static final ChoiceParameter<Setting> CLEANING_SETTING = ChoiceParameter.of(
                    "equipment_cleaning_ventilation", "Ventilation for equipment cleaning", Setting.class)
            .byDefault();

    static final NumberParameter FILLING_RATE = forProduct(
            NumberParameter.of("filling_rate", "Containers filled in an hour", "RATE_fill", ContainerHandling.PER_HOUR)
                    .in(Range.above(0)),
            "rate");
    static final NumberParameter FILLING_SATURATION_TYPICAL = forProduct(
            ContainerHandling.saturation("filling_saturation_typical", "Saturation factor in filling, typical"),
            "saturation_typical");
    static final NumberParameter FILLING_SATURATION_WORST = forProduct(
            ContainerHandling.saturation("filling_saturation_worst", "Saturation factor in filling, worst case"),
            "saturation_worst");

    private static final Quantity VENT =
            Quantity.of("vent_diameter", "Vent of a closed vessel", "D_vent", Unit.of("cm"));
    private static final Equation OPEN_VESSEL =
            MIXING_OPENING.quantity().is("(4 * Q_batch * 1000 / (pi * ρ_final))^(1 / 3)", ESD.at("Eq. 4-3"));

    static final List<Equation> EQUATIONS = List.of(OPEN_VESSEL);

    private Operations() {}

    private static NumberParameter hours(String id, String label) {
        return NumberParameter.of(id, label, "TIME_activity", HOURS_PER_DAY).in(HOURS_OF_A_DAY);
    }

    private static NumberParameter opening(String id, String label) {
        return NumberParameter.of(id, label, "D", Unit.of("cm")).in(Range.above(0));
    }

    private static NumberParameter fromTable(NumberParameter parameter, String activity, String column) {
        return parameter.byDefault(
                "From Table B-1",
                sheet -> sheet.row("vapor_activities", activity).value(column, parameter.quantity()));
    }

    private static NumberParameter forProduct(NumberParameter parameter, String column) {
        return parameter.byDefault(
                "By the size of the product’s container",
                sheet -> sheet.lookUp("container_handling", productContainer(sheet))
                        .value(column, parameter.quantity()));
    }

    static Choice<Container> productContainer(Worksheet sheet) {
        return ContainerResidue.kindOf(
                sheet.part("product_container", "The product’s container"), sheet.value(Facility.PRODUCT_VOLUME));
    }

    static ContainerHandling unloading(Worksheet sheet) {
        Throughput use = Facility.throughput(sheet);
        Worksheet part = sheet.part("unloading", "Containers of oil");
        Value perDay =
                ContainerHandling.perDay(part, Facility.delivery(sheet, use).containers(), use.days());
        return ContainerHandling.of(part, perDay, sheet.value(ContainerHandling.RATE));
    }

    static ContainerHandling filling(Worksheet sheet, Facility facility) {
        Worksheet part = sheet.part("filling", "Containers of product");
        return ContainerHandling.of(
                part,
                ContainerHandling.perDay(
                        part, facility.containersFilled(), facility.use().days()),
                sheet.value(FILLING_RATE));
    }

    private static Value unloadingHours(Worksheet sheet) {
        return sheet.choose(
                UNLOADING_HOURS.quantity(),
                unloading(sheet).hours(),
                because("Cleaning a container takes as long as unloading it.", ESD.at("Tables 4-2 and 4-3")));
    }

    private static Value correction(Worksheet sheet) {
        return sheet.choose(
                CORRECTION.quantity(),
                sheet.value(Product.FRACTION_IN_OIL),
                because(
                        "The share by weight in the oil stands for the share by moles, in the oil and in the product.",
                        ESD.at("section 4.2")));
    }

    private static Value mixingOpening(Worksheet sheet) {
        Choice<Option> mixing = sheet.choice(MIXING);
        return mixing.is(OPEN)
                ? sheet.compute(
                        OPEN_VESSEL,
                        because("An open vessel is as wide as it is high.", OPEN_VESSEL.citation(), mixing),
                        sheet.value(BATCH_SIZE),
                        sheet.value(Facility.PRODUCT_DENSITY))
                : sheet.choose(
                        MIXING_OPENING.quantity(),
                        sheet.constant(VENT),
                        because("A closed vessel breathes through its vent.", ESD.at("Table 4-4"), mixing));
    }
}
