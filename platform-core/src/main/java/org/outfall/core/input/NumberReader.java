package org.outfall.core.input;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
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
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private NumberReader() {}

    static double read(String typed, NumberParameter parameter) throws UnreadableException {
        Matcher parts = NUMBER.matcher(typed.length() > LONGEST ? "" : plain(typed));
        if (!parts.matches()) {
            throw refusal(typed, "is not a number", parameter);
        }
        String unit = parts.group("unit");
        if (unit.matches(",\\d.*")) {
            throw new UnreadableException(Wording.quoted(typed)
                    + " has a comma that does not mark thousands. Use a point for decimals, as in 1,250.5.");
        }
        if (unit.matches("[\\d.,+^*-].*|/\\d.*|[eE]")) {
            throw refusal(typed, "is not one number", parameter);
        }
        String digits = parts.group("digits").replace(",", "").replace(" ", "");
        double number = Double.parseDouble(digits + "e" + requireNonNullElse(parts.group("power"), "0"));
        if (!Double.isFinite(number) || (number == 0 && Double.parseDouble(digits) != 0)) {
            throw refusal(typed, "is too " + (number == 0 ? "small" : "large") + " to compute with", parameter);
        }
        Unit wanted = parameter.quantity().unit();
        if (!unit.isEmpty() && !unit.equals(wanted.symbol())) {
            number = withoutNoise(UnitConversion.convert(number, unit, wanted, typed));
        }
        if (!parameter.range().contains(number)) {
            throw outOfRange(typed, number, unit.isEmpty(), parameter);
        }
        return number + 0.0; // turns −0 into 0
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
                ? BigDecimal.valueOf(number).round(WITHOUT_NOISE).doubleValue()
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
