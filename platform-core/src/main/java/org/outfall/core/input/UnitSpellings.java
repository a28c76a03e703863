package org.outfall.core.input;

import static tech.units.indriya.unit.Units.CELSIUS;
import static tech.units.indriya.unit.Units.KELVIN;
import static tech.units.indriya.unit.Units.KILOGRAM;
import static tech.units.indriya.unit.Units.METRE;
import static tech.units.indriya.unit.Units.MOLE;
import static tech.units.indriya.unit.Units.PASCAL;
import static tech.units.indriya.unit.Units.SECOND;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.measure.Unit;

/** The single units that users may type. US customary factors are the exact ones of NIST Handbook 44, Appendix C. */
final class UnitSpellings {
    private static final Map<String, Unit<?>> UNITS = new HashMap<>();

    /** Names of several words, each with the one word that stands for it while a unit is split into its factors. */
    private static final List<Map.Entry<Pattern, String>> PHRASES = List.of(
            phrase("(?:short|us) ?tons?", "shortton"),
            phrase("metric ?ton(?:ne)?s?", "tonne"),
            phrase("mm hg", "mmhg"),
            phrase("us gal(?:lon)?s?", "gal"),
            phrase("per ?cent", "%"),
            phrase("(?:sq|square)\\.? ?([a-z]+)\\.?", "$12"),
            phrase("(?:cu|cubic)\\.? ([a-z]+)\\.?", "$13"),
            phrase("tpy", "ton/yr"),
            phrase("bpd|bopd", "bbl/day"),
            phrase("cfm", "ft3/min"),
            phrase("fpm", "ft/min"),
            phrase("per", "/"));

    static {
        Unit<?> pound = scaled(KILOGRAM, "0.45359237");
        add(KILOGRAM, "kg", "kilogram", "kilo");
        add(scaled(KILOGRAM, "1e-3"), "g", "gram");
        add(scaled(KILOGRAM, "1e-6"), "mg", "milligram");
        add(scaled(KILOGRAM, "1e-9"), "μg", "ug", "mcg", "microgram");
        add(scaled(KILOGRAM, "1000"), "t", "tonne", "Mg");
        add(pound, "lb", "pound");
        add(scaled(pound, "0.0625"), "oz", "ounce");
        add(scaled(pound, "2000"), "shortton", "ton");

        add(METRE, "m", "metre", "meter");
        add(scaled(METRE, "0.01"), "cm", "centimetre", "centimeter");
        add(scaled(METRE, "0.001"), "mm", "millimetre", "millimeter");
        add(scaled(METRE, "1000"), "km", "kilometre", "kilometer");
        add(scaled(METRE, "0.0254"), "in", "inch", "inches");
        add(scaled(METRE, "0.3048"), "ft", "foot", "feet");
        add(scaled(METRE, "0.9144"), "yd", "yard");
        add(scaled(METRE, "1609.344"), "mi", "mile");
        add(scaled(METRE.pow(2), "0.09290304"), "sf");
        add(scaled(METRE.pow(2), "4046.8564224"), "ac", "acre");
        add(scaled(METRE.pow(2), "10000"), "ha", "hectare");

        Unit<?> litre = scaled(METRE.pow(3), "0.001");
        add(litre, "l", "litre", "liter");
        add(scaled(litre, "0.001"), "ml", "cc", "millilitre", "milliliter");
        add(scaled(litre, "1e6"), "ML");
        add(scaled(litre, "3.785411784"), "gal", "gallon");
        add(scaled(litre, "158.987294928"), "bbl", "barrel");

        Unit<?> day = scaled(SECOND, "86400");
        add(SECOND, "s", "sec", "second");
        add(scaled(SECOND, "60"), "min", "minute");
        add(scaled(SECOND, "3600"), "h", "hr", "hour");
        add(day, "d", "day");
        add(scaled(day, "7"), "wk", "week");
        add(scaled(day, "365").divide(12), "mo", "month");
        add(scaled(day, "365"), "yr", "y", "a", "year", "annum");

        add(PASCAL, "pa", "pascal");
        add(scaled(PASCAL, "0.001"), "mPa");
        add(scaled(PASCAL, "100"), "hpa", "mbar");
        add(scaled(PASCAL, "1000"), "kpa");
        add(scaled(PASCAL, "1e5"), "bar");
        add(scaled(PASCAL, "1e6"), "MPa");
        add(scaled(PASCAL, "101325"), "atm");
        add(scaled(PASCAL, "101325").divide(760), "torr", "mmhg");
        add(scaled(PASCAL, "6894.757293168"), "psi");

        add(MOLE, "mol", "mole");
        add(scaled(MOLE, "1000"), "kmol");
        add(KELVIN, "k", "kelvin");
        add(CELSIUS, "°c", "c", "degc");
        add(KELVIN.multiply(5).divide(9).shift(new BigDecimal("459.67")), "°f", "f", "degf");
    }

    private UnitSpellings() {}

    static String joinPhrases(String spelling) {
        String joined = spelling;
        for (Map.Entry<Pattern, String> phrase : PHRASES) {
            joined = phrase.getKey().matcher(joined).replaceAll(phrase.getValue());
        }
        return joined;
    }

    /** Case matters only where it tells milli from mega. */
    static Optional<Unit<?>> find(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        String singular = lower.length() > 2 && lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower;
        return Stream.of(word, lower, singular)
                .filter(UNITS::containsKey)
                .findFirst()
                .map(UNITS::get);
    }

    private static Map.Entry<Pattern, String> phrase(String words, String replacement) {
        return Map.entry(Pattern.compile("(?i)\\b(?:" + words + ")(?![a-z])"), replacement);
    }

    private static Unit<?> scaled(Unit<?> unit, String factor) {
        return unit.multiply(new BigDecimal(factor));
    }

    private static void add(Unit<?> unit, String... spellings) {
        for (String spelling : spellings) {
            UNITS.put(spelling, unit);
        }
    }
}
