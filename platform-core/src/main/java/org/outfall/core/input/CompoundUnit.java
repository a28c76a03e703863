package org.outfall.core.input;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.Dimension;
import javax.measure.Unit;
import tech.units.indriya.AbstractUnit;
import tech.units.indriya.unit.UnitDimension;
import tech.units.indriya.unit.Units;

/** A unit such as {@code lb/ft²-day}, with what stands above and below its line kept apart. */
record CompoundUnit(Unit<?> above, Unit<?> below) {
    private static final Pattern BETWEEN_FACTORS = Pattern.compile("[ ·⋅*.()]+|-(?!\\d)");
    private static final Pattern FACTOR = Pattern.compile("(?<word>[^\\d^-]+)\\^?(?<power>-?[1-3])?");
    private static final Pattern PER_SITE = Pattern.compile("(?i)(site|well|platform)s?");

    /** Shares are by mass. */
    private static final Map<String, Double> SHARES =
            Map.of("fraction", 1.0, "%", 1e2, "wt%", 1e2, "%w/w", 1e2, "ppm", 1e6, "ppmw", 1e6, "ppb", 1e9);

    private static final Map<Dimension, String> KINDS = Map.of(
            UnitDimension.MASS,
            "mass",
            UnitDimension.LENGTH,
            "length",
            UnitDimension.LENGTH.pow(2),
            "area",
            UnitDimension.LENGTH.pow(3),
            "volume",
            UnitDimension.TIME,
            "time",
            UnitDimension.TEMPERATURE,
            "temperature",
            UnitDimension.AMOUNT_OF_SUBSTANCE,
            "amount",
            Units.PASCAL.getDimension(),
            "pressure");

    /** Reads a spelling that is already in Unicode's compatibility form. All that follows a slash is below the line. */
    static Optional<CompoundUnit> parse(String spelling) {
        String joined = UnitSpellings.joinPhrases(spelling);
        Double parts = SHARES.get(joined.toLowerCase(Locale.ROOT).replace(" ", ""));
        if (parts != null) {
            return Optional.of(new CompoundUnit(Units.KILOGRAM, Units.KILOGRAM.multiply(parts)));
        }
        Unit<?> above = AbstractUnit.ONE;
        Unit<?> below = AbstractUnit.ONE;
        String[] sides = joined.split("/", -1);
        for (int side = 0; side < sides.length; side++) {
            for (String text : BETWEEN_FACTORS.split(sides[side], -1)) {
                if (text.isEmpty()
                        || (side == 0
                                ? text.equals("1")
                                : PER_SITE.matcher(text).matches())) {
                    continue;
                }
                Matcher factor = FACTOR.matcher(text);
                Optional<Unit<?>> unit = factor.matches() ? UnitSpellings.find(factor.group("word")) : Optional.empty();
                if (unit.isEmpty()) {
                    return Optional.empty();
                }
                int power = Integer.parseInt(requireNonNullElse(factor.group("power"), "1"));
                if (side == 0 && power > 0) {
                    above = times(above, unit.get(), power);
                } else if (side == 0 || power > 0) {
                    below = times(below, unit.get(), Math.abs(power));
                } else {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new CompoundUnit(above, below));
    }

    private static Unit<?> times(Unit<?> product, Unit<?> unit, int power) {
        Unit<?> raised = power == 1 ? unit : unit.pow(power);
        return product.equals(AbstractUnit.ONE) ? raised : product.multiply(raised);
    }

    Unit<?> whole() {
        return below.equals(AbstractUnit.ONE) ? above : above.divide(below);
    }

    private static <Q extends javax.measure.Quantity<Q>> javax.measure.UnitConverter toSystem(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit());
    }

    Measure measure() {
        javax.measure.UnitConverter toSystem = toSystem(whole());
        Dimension dimension = whole().getDimension();
        Map<String, Double> powers = new TreeMap<>();
        Map<? extends Dimension, Integer> bases =
                dimension.getBaseDimensions() == null ? Map.of(dimension, 1) : dimension.getBaseDimensions();
        bases.forEach((base, power) -> powers.put(KINDS.getOrDefault(base, base.toString()), (double) power));
        powers.values().removeIf(power -> power == 0);
        return new Measure(
                dimension.equals(UnitDimension.NONE) ? Map.of() : powers,
                toSystem.convert(1.0) - toSystem.convert(0.0));
    }

    /** Ratios must be ratios of the same thing: days a year are not a percentage. */
    boolean fits(CompoundUnit other) {
        Dimension dimension = whole().getDimension();
        return dimension.equals(other.whole().getDimension())
                && (!dimension.equals(UnitDimension.NONE)
                        || above.getDimension().equals(other.above.getDimension()));
    }

    /** What it measures, with its article: "an area", "a mass per time". */
    Optional<String> kind() {
        String top = KINDS.get(above.getDimension());
        String bottom = KINDS.get(below.getDimension());
        if (top == null || (bottom == null && !below.equals(AbstractUnit.ONE))) {
            return Optional.empty();
        }
        if (top.equals("mass") && top.equals(bottom)) {
            return Optional.of("a share by mass");
        }
        return Optional.of((top.startsWith("a") ? "an " : "a ") + top + (bottom == null ? "" : " per " + bottom));
    }
}
