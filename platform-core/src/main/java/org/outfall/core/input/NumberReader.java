package org.outfall.core.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Unit;

/** Reads a number as people type it, with or without a unit, into a parameter's own unit. */
final class NumberReader {
    private static final int LONGEST = 100;
    private static final MathContext WITHOUT_NOISE = new MathContext(15);

    /** Thousands may be grouped by commas or spaces. The power of ten may be E-5, x 10^-5 or × 10⁻⁵. */
    private static final Pattern NUMBER = Pattern.compile("(?<digits>[+-]?(?:"
            + "(?:[1-9]\\d{0,2}(?:(?:,\\d{3})+|(?: \\d{3})+)(?!\\d)|\\d+)(?:\\.\\d*)?|\\.\\d+))"
            + "(?:(?:[eE]| ?[x×*] ?10(?:\\^|(?=-)))(?<power>[+-]?\\d+))?"
            + " ?(?<unit>.*)");

    private static final Pattern SUPERSCRIPT_POWER = Pattern.compile("(?<=\\d)(?=[⁻⁺⁰¹²³⁴-⁹])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile(",\\d.*");
    private static final Pattern MORE_DIGITS = Pattern.compile("[\\d.,+^*-].*|/\\d.*|[eE]");
    private static final int MOST_REMEMBERED = 1000;
    private static final Map<String, String> PLAIN_UNITS = new ConcurrentHashMap<>();
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private NumberReader() {}

    static double read(String typed, NumberParameter parameter) throws UnreadableException {
        int end = plainDigits(typed);
        if (end > 0 && end == typed.length()) {
            return converted(typed, Double.parseDouble(typed), "", parameter);
        }
        Matcher parts = NUMBER.matcher(typed.length() > LONGEST ? "" : plain(typed, end));
        if (!parts.matches()) {
            throw refusal(typed, "is not a number", parameter);
        }
        String unit = parts.group("unit");
        if (DECIMAL_COMMA.matcher(unit).matches()) {
            throw new UnreadableException(Wording.quoted(typed)
                    + " has a comma that does not mark thousands. Use a point for decimals, as in 1,250.5.");
        }
        if (MORE_DIGITS.matcher(unit).matches()) {
            throw refusal(typed, "is not one number", parameter);
        }
        String digits = parts.group("digits").replace(",", "").replace(" ", "");
        double number = Double.parseDouble(parts.group("power") == null ? digits : digits + "e" + parts.group("power"));
        if (!Double.isFinite(number) || (number == 0 && Double.parseDouble(digits) != 0)) {
            throw refusal(typed, "is too " + (number == 0 ? "small" : "large") + " to compute with", parameter);
        }
        return converted(typed, number, unit, parameter);
    }

    /** How many of its first characters are a short number with at most a point in it. Most cells are no more. */
    private static int plainDigits(String typed) {
        int end = 0;
        for (boolean point = false; end < Math.min(typed.length(), 20); end++) {
            char c = typed.charAt(end);
            if (c == '.' ? point || end == 0 : c < '0' || c > '9') {
                break;
            }
            point |= c == '.';
        }
        return end;
    }

    private static double converted(String typed, double given, String unit, NumberParameter parameter)
            throws UnreadableException {
        double number = given;
        Unit wanted = parameter.quantity().unit();
        if (!unit.isEmpty() && !unit.equals(wanted.symbol())) {
            number = withoutNoise(UnitConversion.convert(number, unit, wanted, typed));
        }
        if (!parameter.range().contains(number)) {
            throw outOfRange(typed, number, unit.isEmpty(), parameter);
        }
        return number + 0.0; // turns −0 into 0
    }

    /** The units of a large table's cells are few, so each is normalised once. */
    private static String plain(String typed, int digits) {
        if (digits == 0 || !typed.startsWith(" ", digits)) {
            return plain(typed);
        }
        String rest = typed.substring(digits + 1);
        String normal = PLAIN_UNITS.size() < MOST_REMEMBERED
                ? PLAIN_UNITS.computeIfAbsent(rest, NumberReader::plain)
                : plain(rest);
        return normal.isEmpty() ? plain(typed) : typed.substring(0, digits + 1) + normal;
    }

    private static String plain(String typed) {
        if (typed.chars().allMatch(c -> c > ' ' && c < 127)) {
            return typed;
        }
        // Compatibility normalisation would otherwise read 10³ as 103.
        String marked = SUPERSCRIPT_POWER.matcher(typed).replaceAll("^");
        String normal = Normalizer.normalize(marked, Normalizer.Form.NFKC);
        return typed.codePoints().anyMatch(NumberReader::isVulgarFraction)
                ? ""
                : SPACES.matcher(normal.replace('−', '-')).replaceAll(" ").strip();
    }

    /** Normalisation would read 1½ as 11⁄2. */
    private static boolean isVulgarFraction(int c) {
        return Character.getType(c) == Character.OTHER_NUMBER && "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c) < 0;
    }

    private static double withoutNoise(double number) {
        return Double.isFinite(number)
                ? Double.parseDouble(
                        new BigDecimal(com.fasterxml.jackson.core.io.NumberOutput.toString(number, true), WITHOUT_NOISE)
                                .toString())
                : number;
    }

    private static UnreadableException outOfRange(
            String typed, double number, boolean bare, NumberParameter parameter) {
        Range range = parameter.range();
        if (bare && parameter.quantity().unit().equals(Unit.FRACTION) && number > 1 && range.contains(number / 100)) {
            return new UnreadableException(Wording.quoted(typed) + " is out of range. Give "
                    + Wording.accepted(parameter) + ", or a percentage such as " + Figures.exact(number) + "%.");
        }
        boolean onlyNotWhole = range.wholeOnly() && number > range.minimum() && number < range.maximum();
        String fault = onlyNotWhole
                ? "is not a whole number"
                : number < 0 && range.minimum() >= 0 ? "is negative" : "is out of range";
        return refusal(typed, fault, parameter);
    }

    private static UnreadableException refusal(String typed, String fault, NumberParameter parameter) {
        return new UnreadableException(
                Wording.quoted(typed) + " " + fault + ". Give " + Wording.accepted(parameter) + ".");
    }
}
