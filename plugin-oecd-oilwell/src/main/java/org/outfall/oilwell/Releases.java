package org.outfall.oilwell;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.outfall.api.Reason.because;
import static org.outfall.oilwell.Inputs.DEEP_WELL;
import static org.outfall.oilwell.Inputs.DISCHARGED;
import static org.outfall.oilwell.Inputs.EQUIPMENT_RESIDUE;
import static org.outfall.oilwell.Inputs.RECYCLED;
import static org.outfall.oilwell.Inputs.TO_LAND;
import static org.outfall.oilwell.Publication.ESD;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Operand;
import org.outfall.api.Quantity;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.EpaModels;
import org.outfall.epa.EquipmentResidue;
import org.outfall.epa.Release;
import org.outfall.epa.ReleasePoint;
import org.outfall.epa.Throughput;

/**
 * Section 4: the release from each source.
 *
 * @param recycled what goes back into one well in a day, and is no release
 */
record Releases(Map<ReleaseSource, Release> bySource, Value recycled) {
    private static final double ROUNDING_OF_SHARES = 1e-9;
    private static final String SEPARATED = "Q_chem_day * (1 - F_container) * (1 - F_equip)";

    private static final Equation IN_OIL = Release.DAILY.is(SEPARATED + " * F_oil", ESD.at("Eq. 4-6"));
    private static final Equation TO_DEEP_WELL =
            Release.DAILY.is(SEPARATED + " * F_water * F_deepwell", ESD.at("Eq. 4-7a"));
    private static final Equation TO_WATER =
            Release.DAILY.is(SEPARATED + " * F_water * F_discharge", ESD.at("Eq. 4-7b"));
    private static final Equation ON_LAND = Release.DAILY.is(SEPARATED + " * F_water * F_land", ESD.at("Eq. 4-8"));
    private static final Equation BACK_INTO_WELL = Quantity.of(
                    "daily", "Daily amount", "Q_recycled_day", EpaModels.KG_PER_SITE_DAY)
            .is(SEPARATED + " * F_water * F_recycle", Publication.BALANCE.citation());
    private static final Equation ANNUAL = Release.annual(ESD.at("section 4"));

    static final List<Equation> EQUATIONS = List.of(IN_OIL, TO_DEEP_WELL, TO_WATER, ON_LAND, BACK_INTO_WELL, ANNUAL);

    static Releases of(Worksheet sheet, Facility facility, Partition partition) {
        checkProducedWater(sheet);
        Throughput use = facility.use();
        Value water = partition.water();
        Map<ReleaseSource, Release> all = new EnumMap<>(ReleaseSource.class);
        all.put(
                ReleaseSource.CONTAINER_RESIDUE,
                ContainerResidue.release(
                        ReleaseSource.CONTAINER_RESIDUE.partOf(sheet), use, facility.delivery(), ANNUAL));
        BiConsumer<ReleaseSource, Function<Worksheet, Value>> everyDay =
                (source, daily) -> all.put(source, onOperatingDays(source.partOf(sheet), daily, use));
        everyDay.accept(
                ReleaseSource.EQUIPMENT_CLEANING,
                part -> EquipmentResidue.daily(part, ESD.at("Eq. 4-2"), use.dailyUse(), part.value(EQUIPMENT_RESIDUE)));
        everyDay.accept(ReleaseSource.REFINERY, part -> separated(part, IN_OIL, use, partition.oil()));
        everyDay.accept(
                ReleaseSource.DEEP_WELL, part -> separated(part, TO_DEEP_WELL, use, water, part.value(DEEP_WELL)));
        everyDay.accept(ReleaseSource.WATER, part -> separated(part, TO_WATER, use, water, part.value(DISCHARGED)));
        everyDay.accept(ReleaseSource.LAND, part -> separated(part, ON_LAND, use, water, part.value(TO_LAND)));
        return new Releases(all, separated(recycling(sheet), BACK_INTO_WELL, use, water, sheet.value(RECYCLED)));
    }

    static Worksheet recycling(Worksheet sheet) {
        return sheet.part("recycled", "Recycled into the well");
    }

    List<ReleasePoint> points() {
        return Arrays.stream(ReleaseSource.values())
                .map(source -> new ReleasePoint(source.label(), source.media(), from(source), from(source)))
                .toList();
    }

    Release from(ReleaseSource source) {
        return requireNonNull(bySource.get(source));
    }

    private static Release onOperatingDays(Worksheet part, Function<Worksheet, Value> equation, Throughput use) {
        Value daily = equation.apply(part);
        Value days = part.choose(
                Release.DAYS, use.days(), because("It occurs on every operating day.", ESD.at("Table A-2")));
        return Release.of(part, ANNUAL, daily, days, use.sites());
    }

    /** Shares of what is left for the separator once containers and tanks have kept their residues. */
    private static Value separated(Worksheet part, Equation equation, Throughput use, Value... shares) {
        Stream<Value> upstream =
                Stream.of(use.dailyUse(), part.value(ContainerResidue.RESIDUE_FRACTION), part.value(EQUIPMENT_RESIDUE));
        return part.compute(equation, Stream.concat(upstream, Stream.of(shares)).toArray(Operand[]::new));
    }

    private static void checkProducedWater(Worksheet sheet) {
        List<NumberParameter> fates = List.of(RECYCLED, DEEP_WELL, DISCHARGED, TO_LAND);
        double total =
                fates.stream().mapToDouble(fate -> sheet.value(fate).number()).sum();
        if (Math.abs(total - 1) > ROUNDING_OF_SHARES) {
            String shares = fates.stream()
                    .map(fate -> "“" + fate.label() + "” "
                            + Figures.exact(sheet.value(fate).forWording()))
                    .collect(joining(", "));
            List<NumberParameter> entered =
                    fates.stream().filter(sheet::isEntered).toList();
            for (NumberParameter fate : entered.isEmpty() ? fates : entered) {
                sheet.refuse(
                        fate,
                        "The shares of produced water add up to " + Figures.exact(total) + " (" + shares
                                + "). Replace the others too, so that they add up to 1.");
            }
        }
    }
}
