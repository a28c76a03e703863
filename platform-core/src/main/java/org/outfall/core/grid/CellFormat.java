package org.outfall.core.grid;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** What a workbook's number format adds to the meaning of a number: that it is a date or a percentage, a sign, a unit. */
public record CellFormat(boolean date, boolean percent, String before, String after) {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|([<>])(?![^\\[]*])");
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i)general|e[+-]");
    private static final MathContext AS_EXCEL_SHOWS = new MathContext(15);
    private static final int DAYS_BETWEEN_EPOCHS = 1462;
    private static final int LAST_SERIAL = 2_958_465;

    /** The built-in formats are those of ECMA-376, part 1, 18.8.30. */
    static CellFormat of(int id, String format) {
        String positive = format.split(";", 2)[0];
        String codes = NOT_A_CODE.matcher(positive).replaceAll(found -> " ".repeat(found.end() - found.start()));
        int digits = Math.max(codes.indexOf('0'), codes.indexOf('#'));
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        LITERAL.matcher(positive)
                .results()
                .forEach(found -> (found.start() < digits || found.start() == 0 ? before : after)
                        .append(requireNonNullElse(found.group(1), requireNonNullElse(found.group(2), found.group()))));
        return new CellFormat(
                (id >= 14 && id <= 17) || id == 22 || codes.matches("(?i).*[dy].*"),
                id == 9 || id == 10 || codes.contains("%"),
                before.toString().replaceAll("[^<>]", ""),
                after.toString().matches(".*[\\p{L}%].*")
                        ? " " + after.toString().strip()
                        : "");
    }

    /** The day with this serial number, counted as spreadsheets do since March 1900. */
    public static LocalDate day(long serial) {
        return LocalDate.of(1899, 12, 30).plusDays(serial);
    }

    Cell show(double number, boolean from1904) {
        if (!Double.isFinite(number)) {
            return new Cell("a number that is too large", Cell.Kind.ERROR);
        }
        if (date && number >= 0 && number <= LAST_SERIAL) {
            return Cell.of(
                    day((long) number + (from1904 ? DAYS_BETWEEN_EPOCHS : 0)).toString());
        }
        BigDecimal shown = BigDecimal.valueOf(number)
                .round(AS_EXCEL_SHOWS)
                .scaleByPowerOfTen(percent ? 2 : 0)
                .stripTrailingZeros();
        String digits = Math.abs(shown.scale()) < 20 ? shown.toPlainString() : shown.toString();
        return new Cell(before + digits + (percent ? "%" : after), Cell.Kind.NUMBER);
    }
}
