package org.outfall.singlemodel;

import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;
import static org.outfall.singlemodel.Common.ANNUAL;
import static org.outfall.singlemodel.Common.DAYS;
import static org.outfall.singlemodel.Common.FRACTION;
import static org.outfall.singlemodel.Common.MODEL;
import static org.outfall.singlemodel.Common.SITES;

import java.util.List;
import org.outfall.api.Chart;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.api.YesNo;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.DustEmission;
import org.outfall.epa.EquipmentResidue;
import org.outfall.epa.Release;
import org.outfall.epa.Throughput;

/** The models of residues and dust. */
final class ResidueModels {
    private static final Option LIQUID = Option.of("liquid", "Liquid");
    private static final Option SOLID = Option.of("solid", "Solid");
    private static final Option CONTINUOUS = Option.of("continuous", "Continuous");
    private static final Option BATCH = Option.of("batch", "In batches");

    private static final Option DRAINED =
            EquipmentResidue.EQUIPMENT.option("single_drained").orElseThrow();

    static final Condition OF_CONTAINERS = MODEL.is(Model.CONTAINER_RESIDUE);
    static final Condition OF_EQUIPMENT = MODEL.is(Model.EQUIPMENT_RESIDUE);
    static final Condition OF_DUST = MODEL.is(Model.DUST_EMISSION);

    static final ChoiceParameter<Option> FORM = ChoiceParameter.of(
                    "form", "Form of the material", List.of(LIQUID, SOLID))
            .byDefault()
            .onlyWhen(OF_CONTAINERS);
    static final Condition OF_LIQUID = OF_CONTAINERS.and(FORM.is(LIQUID));
    static final ChoiceParameter<YesNo> HIGH_END = ChoiceParameter.of(
                    "high_end", "Take the high end of the residue", YesNo.class)
            .help("No takes the central tendency.")
            .byDefault()
            .onlyWhen(OF_LIQUID.or(OF_EQUIPMENT.and(EquipmentResidue.EQUIPMENT.is(DRAINED))));
    static final NumberParameter EQUIPMENT_FRACTION =
            EquipmentResidue.RESIDUE_FRACTION.byDefault("By the equipment", ResidueModels::equipmentFraction);
    static final NumberParameter PER_YEAR = NumberParameter.of(
                    "containers_per_year", "Containers emptied", "N_containers", Unit.of("containers/site-yr"))
            .in(Range.above(0))
            .required()
            .onlyWhen(OF_CONTAINERS);
    static final NumberParameter DENSITY = NumberParameter.of(
                    "density", "Density of the material", "ρ_formulation", Unit.of("kg/L"))
            .in(Range.above(0))
            .byDefault()
            .onlyWhen(OF_CONTAINERS);
    static final NumberParameter CONTAINER_FRACTION = ContainerResidue.RESIDUE_FRACTION
            .byDefault("By the form and the container", ResidueModels::containerFraction)
            .onlyWhen(OF_CONTAINERS);

    static final ChoiceParameter<Option> PROCESS = ChoiceParameter.of("process", "Process", List.of(CONTINUOUS, BATCH))
            .byDefault()
            .onlyWhen(OF_EQUIPMENT);
    static final NumberParameter DAILY_AMOUNT = NumberParameter.of(
                    "daily_amount", "Chemical processed or transferred", "Q_chem_day", KG_PER_SITE_DAY)
            .required()
            .onlyWhen(OF_DUST.or(OF_EQUIPMENT.and(PROCESS.is(CONTINUOUS))));
    static final NumberParameter BATCH_AMOUNT = NumberParameter.of(
                    "batch_amount", "Chemical in one batch", "Q_batch", Unit.of("kg"))
            .required()
            .onlyWhen(OF_EQUIPMENT.and(PROCESS.is(BATCH)));
    static final NumberParameter BATCHES = NumberParameter.of(
                    "batches_per_year", "Batches in a year", "N_batches", Unit.of("batches/site-yr"))
            .in(Range.atLeast(1).whole())
            .required()
            .onlyWhen(OF_EQUIPMENT.and(PROCESS.is(BATCH)));

    private static final Equation EMPTIED = Quantity.of(
                    "daily_use", "Chemical in a day’s containers", "Q_chem_day", KG_PER_SITE_DAY)
            .is("N_containers * V_container * ρ_formulation * F_chem / TIME_operating", REFERENCE.at("Table B-4"));

    static final List<Equation> EQUATIONS = List.of(EMPTIED);

    private ResidueModels() {}

    private static Value containerFraction(Worksheet sheet) {
        return sheet.choice(FORM).is(SOLID)
                ? ContainerResidue.residueOfSolid(sheet, CONTAINER_FRACTION.quantity())
                : ContainerResidue.residueOfLiquid(sheet, sheet.choice(HIGH_END).is(YesNo.YES));
    }

    private static Value equipmentFraction(Worksheet sheet) {
        Choice<Option> equipment = sheet.choice(EquipmentResidue.EQUIPMENT);
        boolean central = equipment.is(DRAINED) && sheet.choice(HIGH_END).is(YesNo.NO);
        return sheet.lookUp("equipment_residue", equipment)
                .value(central ? "residue_central" : "residue_high", EQUIPMENT_FRACTION.quantity());
    }

    static void containers(Worksheet sheet) {
        ContainerResidue.Delivery delivery =
                new ContainerResidue.Delivery(sheet.value(PER_YEAR), sheet.value(FRACTION), sheet.value(DENSITY));
        Value daily = sheet.compute(
                EMPTIED,
                delivery.containers(),
                ContainerResidue.volume(sheet),
                delivery.density(),
                delivery.fraction(),
                sheet.value(DAYS));
        Throughput use = new Throughput(daily, sheet.value(DAYS), sheet.value(SITES));
        Common.conclude(sheet, ContainerResidue.release(Common.release(sheet), use, delivery, ANNUAL));
        sheet.conclude("It goes to water, incineration or land.");
    }

    static void equipment(Worksheet sheet) {
        Worksheet part = Common.release(sheet);
        Common.conclude(
                sheet,
                sheet.choice(PROCESS).is(BATCH)
                        ? EquipmentResidue.ofBatches(
                                part,
                                ANNUAL,
                                sheet.value(BATCH_AMOUNT),
                                sheet.value(BATCHES),
                                sheet.value(DAYS),
                                sheet.value(SITES))
                        : Common.everyDay(
                                part,
                                EquipmentResidue.daily(
                                        part,
                                        sheet.value(DAILY_AMOUNT),
                                        sheet.value(EquipmentResidue.RESIDUE_FRACTION))));
        sheet.conclude("It goes to water, incineration or land.");
    }

    static void dust(Worksheet sheet) {
        Worksheet part = Common.release(sheet);
        Release escaped = Common.everyDay(part, DustEmission.escaped(part, sheet.value(DAILY_AMOUNT)));
        Worksheet control = sheet.part("captured", "Captured dust");
        Release captured = Common.everyDay(control, DustEmission.captured(control, sheet.value(DAILY_AMOUNT)));
        DustEmission.capturedGoesTo(control);
        Common.conclude(sheet, escaped);
        sheet.conclude("It goes to air, water, incineration or land. A further {} is captured.", captured.daily());
        sheet.chart(new Chart.Bars(
                "Dust",
                List.of(new Chart.Bar("Released", escaped.daily()), new Chart.Bar("Captured", captured.daily()))));
    }
}
