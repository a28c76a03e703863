package org.outfall.core.load;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.core.grid.CellFormat;

/** Reads a date as spreadsheets write it. */
final class Dates {
    static final String DAY_FIRST = "dmy";
    static final String MONTH_FIRST = "mdy";

    private static final String TIME = "(?:[T ,]+\\d{1,2}:\\d\\d.*)?";
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)" + TIME);
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?<day>\\d{1,2})[-. ]*(?<month>[A-Za-z]{3})[A-Za-z]*[-., ]+(?<year>\\d{4}|\\d\\d)" + TIME);
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?<month>[A-Za-z]{3})[A-Za-z]*[-. ]+(?<day>\\d{1,2})[-, ]+(?<year>\\d{4}|\\d\\d)" + TIME);
    private static final List<String> MONTHS =
            List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));

    private Dates() {}

    static void witness(String text, Convention orders, Supplier<Convention.Witness> witness) {
        Optional<LocalDate> dayFirst = read(text, DAY_FIRST);
        if (dayFirst.equals(read(text, MONTH_FIRST))) {
            return;
        }
        if (dayFirst.isPresent() && read(text, MONTH_FIRST).isPresent()) {
            orders.leavesOpen(witness.get());
        } else {
            orders.shows(dayFirst.isPresent() ? DAY_FIRST : MONTH_FIRST, witness);
        }
    }

    static Optional<LocalDate> read(String text, String order) {
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            return Optional.of(CellFormat.day(Integer.parseInt(serial.group(1))));
        }
        Matcher yearFirst = YEAR_FIRST.matcher(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        if (yearFirst.matches()) {
            return date(yearFirst.group(1), Integer.parseInt(yearFirst.group(2)), yearFirst.group(3));
        }
        Matcher yearLast = YEAR_LAST.matcher(text);
        if (yearLast.matches()) {
            boolean dayFirst = order.equals(DAY_FIRST);
            return date(
                    yearLast.group(4),
                    Integer.parseInt(yearLast.group(dayFirst ? 3 : 1)),
                    yearLast.group(dayFirst ? 1 : 3));
        }
        return Stream.of(DAY_THEN_NAME.matcher(text), NAME_THEN_DAY.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(named -> date(
                        named.group("year"),
                        MONTHS.indexOf(named.group("month").toLowerCase(Locale.ROOT)) + 1,
                        named.group("day")));
    }

    /** A year of two digits is one from 1970 to 2069. */
    private static Optional<LocalDate> date(String year, int month, String day) {
        int given = Integer.parseInt(year);
        try {
            return Optional.of(LocalDate.of(
                    year.length() > 2 ? given : given + (given < 70 ? 2000 : 1900), month, Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
