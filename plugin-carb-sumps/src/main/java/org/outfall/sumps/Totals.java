package org.outfall.sumps;

import static org.outfall.sumps.Inputs.SQUARE_FEET;
import static org.outfall.sumps.Publication.CARB;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The emissions of all sources together, and of each facility, county and air basin. */
record Totals(Value sumps, Emissions all, Map<String, Emissions> byFacility, Map<String, Emissions> byCounty) {
    static final Comparator<String> ALPHABETICAL =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    static final Equation AREA = Quantity.of("process_rate", "Sump area", "A_total", SQUARE_FEET)
            .is("sum(A)", Publication.PROCESS_RATE.citation());

    private static final Equation COUNT =
            Quantity.of("sump_count", "Number of sumps", "N", Unit.NONE).is("count(A)", CARB.at("assumption 4"));
    private static final Equation DAILY_TONS = Quantity.of(
                    "rog_daily_tons", "ROG a day, in tons", "ROG_tons", Unit.of("short tons/day"))
            .is("ROG_day / W_ton", CARB.at("sample calculations"));

    static final List<Equation> EQUATIONS = List.of(COUNT, AREA, DAILY_TONS);

    static Totals of(Worksheet sheet, List<Source> sources, Emissions.Factors factors) {
        Value count = sheet.compute(COUNT, Source.areas(sources));
        sheet.compute(AREA, Source.areas(sources));
        Emissions all = Emissions.sum(sheet, sources, factors);
        sheet.compute(DAILY_TONS, all.rogDaily(), factors.poundsPerTon());
        Totals totals = new Totals(
                count,
                all,
                table(sheet, Named.of("facilities", "Totals by facility"), sources, Source::facility, factors),
                table(
                        sheet,
                        Named.of("counties", "Totals by county"),
                        sources,
                        source -> source.site().county(),
                        factors));
        table(
                sheet,
                Named.of("air_basins", "Totals by air basin"),
                sources,
                source -> source.site().basin(),
                factors);
        return totals;
    }

    private static Map<String, Emissions> table(
            Worksheet sheet,
            Named table,
            List<Source> sources,
            Function<Source, String> groupOf,
            Emissions.Factors factors) {
        Map<String, Emissions> totals = new LinkedHashMap<>();
        sources.stream()
                .collect(Collectors.groupingBy(groupOf, () -> new TreeMap<>(ALPHABETICAL), Collectors.toList()))
                .forEach((name, members) -> {
                    Worksheet row = sheet.addRow(table, name);
                    row.label(Named.of("name", "Name"), name);
                    row.compute(COUNT, Source.areas(members));
                    totals.put(name, Emissions.sum(row, members, factors));
                });
        return totals;
    }
}
