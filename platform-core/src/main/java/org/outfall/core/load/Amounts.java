package org.outfall.core.load;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.core.grid.Cell;

/** Turns a file's cells into an amount as a user would type it on the form. */
final class Amounts {
    static final String POINT = "point";
    static final String COMMA = "comma";

    private static final int LONGEST = 100;
    private static final Pattern NUMBER = Pattern.compile(
            "(?<digits>[.,]?\\d+(?:(?:[.,]|[\\p{Z}'’](?=\\d{3}(?!\\d)))\\d+)*)(?<power>[eE][+-]?\\d+| ?[x×*] ?10\\^?[+−⁻-]?[\\d⁰¹²³⁴-⁹]+)?");
    private static final Pattern WITH_POINT = Pattern.compile("([1-9]\\d{0,2}([,\\p{Z}'’]\\d{3})+|\\d*)(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("([1-9]\\d{0,2}([.\\p{Z}'’]\\d{3})+|\\d*)(,\\d+)?");
    private static final Pattern NOT_A_DIGIT_OR_MARK = Pattern.compile("[^\\d.,]");
    private static final Pattern NO_UNIT = Pattern.compile("(?i)[\\s\\p{Z}.)]*(UJ|U|ND|J)?");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[-–—_.?*]+|n[./]? ?[artms]\\.?|not (tested|reported|analy[sz]ed|available|applicable|measured|sampled)|no (data|result|sample)|null|pending|unknown");

    private Amounts() {}

    /** Tells whether a cell only says that there is nothing to give. */
    static boolean isMissing(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && MISSING.matcher(text).matches();
    }

    /** Tells whether a text is digits, with at most one point among them that cannot mark thousands. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return point < 0 || (point < text.length() - 1 && point != text.length() - 4);
    }

    /** The form reads full-width digits and marks, so they must be seen here too, or they would lose their unit. */
    private static String inAscii(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        text.codePoints()
                .mapToObj(c ->
                        c < 128 || Character.getType(c) == Character.OTHER_NUMBER || c == '⁻' || c == '⁺' || c == 'µ'
                                ? Character.toString(c)
                                : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC))
                .forEach(ascii::append);
        return ascii.toString();
    }

    static void witness(Cell cell, Convention marks, Supplier<Convention.Witness> witness) {
        if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST) {
            return;
        }
        String text = inAscii(cell.text());
        if (isPlain(text)) {
            if (text.contains(".")) {
                marks.shows(POINT, witness);
            }
            return;
        }
        Matcher number = NUMBER.matcher(text);
        if (number.find()
                && (number.group("digits").contains(".")
                        || number.group("digits").contains(","))) {
            boolean point = WITH_POINT.matcher(number.group("digits")).matches();
            boolean comma = WITH_COMMA.matcher(number.group("digits")).matches();
            if (point && comma && number.group("power") == null) {
                marks.leavesOpen(witness.get());
            } else if (point || comma) {
                marks.shows(point && (!comma || number.group("digits").contains(".")) ? POINT : COMMA, witness);
            }
        }
    }

    /**
     * The cell with a decimal point, and with the unit of its column unless it has one of its own.
     *
     * @return empty if its digits do not fit the decimal mark
     */
    static Optional<String> typed(Cell cell, String mark, String unit) {
        String text = inAscii(cell.text());
        if (isPlain(text) && (mark.equals(POINT) || !text.contains("."))) {
            return Optional.of(text.isEmpty() || unit.isEmpty() ? text : text + " " + unit);
        }
        Matcher number = NUMBER.matcher(text);
        if (text.length() > LONGEST || !number.find()) {
            return Optional.of(text);
        }
        String digits = number.group("digits");
        boolean comma = mark.equals(COMMA) && cell.kind() == Cell.Kind.TEXT;
        if (!(comma ? WITH_COMMA : WITH_POINT).matcher(digits).matches()) {
            return Optional.empty();
        }
        String plain = comma
                ? digits.replaceAll("[^\\d,]", "").replace(',', '.')
                : NOT_A_DIGIT_OR_MARK.matcher(digits).replaceAll("");
        String before = text.substring(0, number.start()) + plain + requireNonNullElse(number.group("power"), "");
        String after = text.substring(number.end());
        return Optional.of(
                !unit.isEmpty() && NO_UNIT.matcher(after).matches()
                        ? before + " " + unit + after.replace(".", "").replaceFirst("^(?=\\p{L})", " ")
                        : before + after);
    }
}
