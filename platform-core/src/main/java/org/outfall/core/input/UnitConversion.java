package org.outfall.core.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.IncommensurableException;
import javax.measure.UnitConverter;
import org.outfall.api.Unit;
import tech.units.indriya.unit.UnitDimension;

/** Converts a number from the unit that was typed to the unit of its parameter. */
final class UnitConversion {
    private static final int MOST_REMEMBERED = 1000;
    private static final Pattern PLAIN_TON = Pattern.compile("(?i)(?<![a-z])tons?(?![a-z])");
    private static final Pattern CAPITAL_MG = Pattern.compile("M[Gg][Ss]?(?![A-Za-z])");
    private static final Pattern SMALL_MASS = Pattern.compile("(?<![a-z])[mμu]g(?![a-z])");
    private static final Pattern PER_SITE = Pattern.compile("(?i)site|well|platform");
    private static final Map<List<String>, DoubleUnaryOperator> CONVERTERS = new ConcurrentHashMap<>();

    private UnitConversion() {}

    /**
     * @param spelling the unit as typed, in Unicode's compatibility form
     * @param typed the whole of what was typed, for a message
     */
    static double convert(double number, String spelling, Unit wanted, String typed) throws UnreadableException {
        List<String> pair = List.of(spelling, wanted.symbol());
        DoubleUnaryOperator conversion = CONVERTERS.get(pair);
        if (conversion == null) {
            String target = Normalizer.normalize(wanted.symbol(), Normalizer.Form.NFKC);
            conversion = !target.isEmpty() && namesTheSameCount(spelling, target)
                    ? same -> same
                    : fast(converter(spelling, target, wanted, Wording.quoted(typed)));
            if (CONVERTERS.size() < MOST_REMEMBERED) {
                CONVERTERS.put(pair, conversion);
            }
        }
        return conversion.applyAsDouble(number);
    }

    /** Indriya converts in exact fractions, which is slow. Most conversions are one factor. */
    private static DoubleUnaryOperator fast(UnitConverter converter) {
        double factor = converter.convert(1);
        return converter.isLinear() ? number -> number * factor : converter::convert;
    }

    /** Units that count things or name a scale convert to nothing else, but "350 days" are 350 days/yr. */
    private static boolean namesTheSameCount(String spelling, String target) {
        String given = bare(spelling);
        String full = bare(target);
        if (full.equals("day/yr")) {
            return given.equals("day") || given.equals("d");
        }
        return CompoundUnit.parse(target).isEmpty()
                && (given.equals(full) || (given.isEmpty() && target.startsWith("°")));
    }

    private static String bare(String spelling) {
        return spelling.toLowerCase(Locale.ROOT)
                .replace(" per ", "/")
                .replaceAll("s\\b", "")
                .replaceAll("/site$|°|\\bdeg(ree)?\\b| ", "");
    }

    private static UnitConverter converter(String spelling, String target, Unit wanted, String quoted)
            throws UnreadableException {
        CompoundUnit to = target.isEmpty() ? null : CompoundUnit.parse(target).orElse(null);
        if (to == null) {
            throw new UnreadableException(quoted + " has a unit that does not fit. Give a plain number"
                    + (target.isEmpty() ? "." : " of " + wanted.symbol() + "."));
        }
        String advice = wanted.equals(Unit.FRACTION)
                ? " Give a fraction such as 0.25, or a percentage such as 25%."
                : " Give " + to.kind().orElse("a value") + " in " + wanted.symbol() + " or a unit like it.";
        CompoundUnit from = CompoundUnit.parse(spelling)
                .orElseThrow(() -> new UnreadableException(quoted + " has a unit that is not known." + advice));
        if (!from.fits(to)) {
            throw new UnreadableException(
                    quoted + " is " + from.kind().orElse("another kind of quantity") + "." + advice);
        }
        if (PLAIN_TON.matcher(UnitSpellings.joinPhrases(spelling)).find() && !target.contains("short ton")) {
            throw new UnreadableException(quoted
                    + " could be short tons (2,000 lb) or tonnes (1,000 kg). Write \"short tons\" or \"tonnes\".");
        }
        if (mayBeMilliOrMega(spelling, to, target)) {
            throw new UnreadableException(quoted + " could be in milligrams or megagrams. Write \"mg\" or \"tonnes\".");
        }
        if (PER_SITE.matcher(spelling).find() && !PER_SITE.matcher(target).find()) {
            throw new UnreadableException(quoted + " is an amount for each site, and this unit is not." + advice);
        }
        try {
            return from.whole().getConverterToAny(to.whole());
        } catch (IncommensurableException | IllegalArgumentException | UnsupportedOperationException e) {
            throw new UnreadableException(quoted + " cannot be converted." + advice);
        }
    }

    /** Capitals are often an accident. "Mg" is trusted where tonnes are likely, and "MG" where milligrams are. */
    private static boolean mayBeMilliOrMega(String spelling, CompoundUnit to, String target) {
        Matcher typed = CAPITAL_MG.matcher(spelling);
        boolean milliIsLikely =
                SMALL_MASS.matcher(target).find() || to.below().getDimension().equals(UnitDimension.MASS);
        return typed.lookingAt() && !typed.group().equals(milliIsLikely ? "MG" : "Mg");
    }
}
