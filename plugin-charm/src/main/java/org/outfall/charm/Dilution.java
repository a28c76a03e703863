package org.outfall.charm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.outfall.charm.Publication.DILUTION_TABLE;
import static org.outfall.charm.Publication.GUIDE;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The dilution factor: the guide's for the application, or Appendix III's for a batch that is described. */
final class Dilution {
    private static final List<String> AXES = List.of("density", "rate", "volume");
    private static final List<String> UNITS = List.of("g/cm³", "m³/h", "m³");

    private static final Quantity TIMES = Quantity.of("dilution", "Dilution", "N", Unit.NONE);
    private static final Equation BETWEEN =
            TIMES.is("N_0 + (N_1 - N_0) * (x - x_0) / (x_1 - x_0)", DILUTION_TABLE.citation());
    private static final Equation INVERSE =
            Quantity.of("dilution", "Dilution factor", "D", Unit.NONE).is("1 / N", GUIDE.at("Appendix III"));
    private static final Equation MUD_DENSITY = Quantity.of("density", "Density of the mud", "ρ", Unit.of("g/cm³"))
            .is("ρ_m / 1000", GUIDE.at("Appendix III"));
    private static final Equation DISCHARGED = Quantity.of("volume", "Volume discharged", "V", Unit.of("m³"))
            .is("V_used * f_v", GUIDE.at("section 5.4.1"));

    static final List<Equation> EQUATIONS = List.of(MUD_DENSITY, DISCHARGED, BETWEEN, INVERSE);

    private final Worksheet sheet;
    private final String table;
    private final List<Value> position;

    private Dilution(Worksheet sheet, String table, List<Value> position) {
        this.sheet = sheet;
        this.table = table;
        this.position = position;
    }

    static Value of(Worksheet sheet) {
        if (Stream.of(Site.RATE, Site.FLUID_DENSITY, Site.BATCH, Site.USED).noneMatch(sheet::isEntered)) {
            return sheet.lookUp("applications", sheet.choice(Use.APPLICATION))
                    .value("dilution", Site.DILUTION.quantity());
        }
        sheet.mention(DILUTION_TABLE);
        Worksheet working = sheet.section("Dilution, from Appendix III");
        Worksheet batch = working.part("batch", "The batch");
        Dilution grid = Use.application(sheet) == Application.DRILLING
                ? new Dilution(
                        working,
                        "mud_dilution",
                        List.of(
                                batch.compute(MUD_DENSITY, sheet.value(Site.MUD_DENSITY)),
                                sheet.value(Site.RATE),
                                sheet.value(Site.MUD_BATCH)))
                : new Dilution(working, "fluid_dilution", describedBatch(batch));
        return working.compute(INVERSE, grid.interpolate(List.of()));
    }

    private static List<Value> describedBatch(Worksheet batch) {
        boolean estimated = batch.isEntered(Site.USED) && !batch.isEntered(Site.BATCH);
        Stream.of(Site.FLUID_DENSITY, Site.RATE, estimated ? Site.USED : Site.BATCH)
                .filter(needed -> !batch.isEntered(needed))
                .forEach(
                        needed -> batch.refuse(
                                needed,
                                "Appendix III needs the density, the rate and the volume of the batch. Give this too, or give none of them."));
        return List.of(
                batch.value(Site.FLUID_DENSITY),
                batch.value(Site.RATE),
                estimated
                        ? batch.compute(DISCHARGED, batch.value(Site.USED), batch.value(Site.VOLUME_RELEASED))
                        : batch.value(Site.BATCH));
    }

    /** The dilution where the first axes have these keys of the grid, and the others the batch's own values. */
    private Value interpolate(List<String> fixed) {
        int axis = fixed.size();
        if (axis == AXES.size()) {
            return part(fixed).row(table, fixed.toArray(String[]::new)).value("dilution", TIMES);
        }
        double x = position.get(axis).number();
        TreeMap<Double, String> grid = new TreeMap<>();
        sheet.keys(table).forEach(keys -> grid.put(Double.valueOf(keys.get(axis)), keys.get(axis)));
        double inside = Math.min(grid.lastKey(), Math.max(grid.firstKey(), x));
        if (inside != x) {
            sheet.warn("A " + AXES.get(axis) + " of " + Figures.precise(x) + " " + UNITS.get(axis)
                    + " is outside Appendix III, so its nearest, " + Figures.exact(inside) + ", is used.");
        }
        List<String> below =
                extended(fixed, requireNonNull(grid.floorEntry(inside)).getValue());
        List<String> above =
                extended(fixed, requireNonNull(grid.ceilingEntry(inside)).getValue());
        if (below.equals(above)) {
            return interpolate(below);
        }
        Value low = interpolate(below);
        Value high = interpolate(above);
        return part(fixed)
                .compute(
                        BETWEEN,
                        low.as("N_0"),
                        high.as("N_1"),
                        position.get(axis).as("x"),
                        gridLine(below).as("x_0"),
                        gridLine(above).as("x_1"));
    }

    private Value gridLine(List<String> keys) {
        int axis = keys.size() - 1;
        List<String> anyRow = sheet.keys(table).stream()
                .filter(row -> row.get(axis).equals(keys.get(axis)))
                .findFirst()
                .orElseThrow();
        String name = AXES.get(axis);
        return sheet.part("appendix." + name + "_" + keys.get(axis).replace('.', '_'), "Appendix III")
                .row(table, anyRow.toArray(String[]::new))
                .value(name, Quantity.of(name, "Tabled " + name, "x", Unit.of(UNITS.get(axis))));
    }

    private Worksheet part(List<String> keys) {
        String where = IntStream.range(0, keys.size())
                .mapToObj(axis -> ", " + keys.get(axis) + " " + UNITS.get(axis))
                .collect(joining());
        return sheet.part("appendix.at_" + String.join("_", keys).replace('.', '_'), "Appendix III" + where);
    }

    private static List<String> extended(List<String> keys, String key) {
        return Stream.concat(keys.stream(), Stream.of(key)).toList();
    }
}
