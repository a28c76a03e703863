package org.outfall.fragrance;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.DAYS_OF_A_YEAR;
import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;
import static org.outfall.fragrance.Publication.ANNUAL;
import static org.outfall.fragrance.Publication.ESD;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Destination;
import org.outfall.epa.DustEmission;
import org.outfall.epa.EquipmentResidue;
import org.outfall.epa.Release;
import org.outfall.epa.ReleasePoint;
import org.outfall.epa.Throughput;

/** Releases 1, 5, 7 and 10: what is rinsed, discarded or blown away. Dust comes only from a powder. */
record Residues(ReleasePoint containers, Value sampling, ReleasePoint equipment, Optional<ReleasePoint> dust) {
    static final NumberParameter CLEANING_DAYS = NumberParameter.of(
                    "equipment_cleaning_days", "Days of equipment cleaning", "TIME_cleaning", DAYS_PER_YEAR)
            .in(DAYS_OF_A_YEAR)
            .byDefault("Weekly, or daily for fine fragrances", Residues::cleaningDays);
    static final NumberParameter EQUIPMENT_FRACTION =
            EquipmentResidue.RESIDUE_FRACTION.byDefault("By the form of the product", Residues::equipmentFraction);
    static final ChoiceParameter<Option> DUST_CONTROL = ChoiceParameter.of(
                    "dust_control", "Dust control", Choices.DUST_CONTROLS)
            .help("Choose more than a cyclone only if you know what becomes of the waste that it catches.")
            .onlyWhen(Product.IS_SOLID)
            .byDefault();
    static final NumberParameter DUST_EFFICIENCY = DustEmission.EFFICIENCY
            .byDefault("dust_controls", "efficiency", DUST_CONTROL)
            .onlyWhen(Product.IS_SOLID);

    private static final Quantity WEEKLY =
            Quantity.of("weekly_cleanings", "Weekly cleanings in a year", "N_weekly", DAYS_PER_YEAR);
    private static final Equation EVERY_WEEK =
            CLEANING_DAYS.quantity().is("min(N_weekly, TIME_working)", Publication.CLEANING_DAYS.citation());

    static final List<Equation> EQUATIONS = List.of(EVERY_WEEK, ANNUAL);

    static Residues of(Worksheet sheet, Facility facility) {
        Throughput use = facility.use();
        Release containers = ContainerResidue.release(
                sheet.part("release.container_residue", "Container residue"), use, facility.delivery(), ANNUAL);
        Value sampling = sheet.part("release.sampling_waste", "Sampling waste")
                .leaveBlank(
                        Release.DAILY,
                        because(
                                "EPA has no way to quantify it, and expects it to be small beside the other releases.",
                                ESD.at("section 4.7")));
        return new Residues(
                ReleasePoint.of(
                        "Container residue", containers, Destination.WATER, Destination.INCINERATION, Destination.LAND),
                sampling,
                equipment(sheet, use),
                Product.isSolid(sheet) ? Optional.of(dust(sheet, use)) : Optional.empty());
    }

    List<ReleasePoint> points() {
        return Stream.concat(Stream.of(containers, equipment), dust.stream()).toList();
    }

    private static ReleasePoint equipment(Worksheet sheet, Throughput use) {
        Worksheet part = sheet.part("release.equipment_residue", "Equipment residue");
        Value cleanings = sheet.value(CLEANING_DAYS);
        if (cleanings.isAbove(use.days())) {
            sheet.refuse(
                    CLEANING_DAYS,
                    "The oil is blended on only " + Figures.precise(use.days().forWording())
                            + " days. Give no more than that.");
        }
        Value daily = EquipmentResidue.daily(part, ESD.at("Eq. 4-4"), use.dailyUse(), part.value(EQUIPMENT_FRACTION));
        Value days = part.choose(
                Release.DAYS,
                cleanings,
                because("It occurs whenever the equipment is cleaned.", Publication.CLEANING_DAYS.citation()));
        return ReleasePoint.of(
                "Equipment residue",
                Release.of(part, ANNUAL, daily, days, use.sites()),
                Destination.WATER,
                Destination.INCINERATION,
                Destination.LAND);
    }

    private static ReleasePoint dust(Worksheet sheet, Throughput use) {
        Worksheet part = sheet.part("release.dust", "Dust");
        Value daily = DustEmission.escaped(part, use.dailyUse());
        Value days = part.choose(
                Release.DAYS,
                use.days(),
                because("It occurs on every working day. What is captured is recycled.", ESD.at("Eq. 4-5")));
        return ReleasePoint.of(
                "Dust",
                Release.of(part, ANNUAL, daily, days, use.sites()),
                Destination.AIR,
                Destination.WATER,
                Destination.INCINERATION,
                Destination.LAND);
    }

    private static Value cleaningDays(Worksheet sheet) {
        Value working = Facility.workingDays(sheet);
        return Product.isFine(sheet)
                ? sheet.choose(
                        CLEANING_DAYS.quantity(),
                        working,
                        because(
                                "Equipment for fine fragrances is cleaned daily.",
                                ESD.at("section 4.9"),
                                sheet.choice(Product.TYPE)))
                : sheet.compute(EVERY_WEEK, sheet.constant(WEEKLY), working);
    }

    private static Value equipmentFraction(Worksheet sheet) {
        Quantity share = EQUIPMENT_FRACTION.quantity();
        if (Product.isSolid(sheet)) {
            return ContainerResidue.residueOfSolid(sheet, share);
        }
        Option several = EquipmentResidue.EQUIPMENT.option("multiple_vessels").orElseThrow();
        Reason reason = because(
                "Filling machines and lines are cleaned with the vessel.",
                ESD.at("section 4.9"),
                sheet.choice(Product.FORM));
        return sheet.lookUp("equipment_residue", sheet.decide(EquipmentResidue.EQUIPMENT, several, reason))
                .value("residue_high", share);
    }
}
