package org.outfall.core.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;

/**
 * A user's answers about a file. Each that is empty is found out, or asked.
 *
 * @param headerRow the number of the row of headings, or 0 if there is none
 * @param columns a {@link Meaning}, by a column's heading or letter, or by the name of an analyte
 */
public record Reading(
        String sheet, String headerRow, String decimal, String dates, String encoding, Map<String, String> columns) {
    public static final Reading UNAIDED = new Reading("", "", "", "", "", Map.of());

    public Reading {
        require("header-row", headerRow, "\\d{1,7}", "the number of a row, or 0 for none");
        require("decimal", decimal, "point|comma", "point or comma");
        require("dates", dates, "dmy|mdy", "dmy or mdy");
    }

    /** From options that are known by their names. */
    public static Reading of(UnaryOperator<String> option, Map<String, String> columns) {
        return new Reading(
                option.apply("sheet"),
                option.apply("header-row").strip(),
                option.apply("decimal"),
                option.apply("dates"),
                option.apply("encoding").strip(),
                columns);
    }

    /** From {@code HEADING=MEANING}s. A heading may hold an equals sign, and a meaning cannot. */
    public static Map<String, String> columns(List<String> pairs) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String pair : pairs) {
            require("column", pair + " ", "(?s).+=.*", "a heading, an equals sign and the id of a column");
            columns.put(
                    pair.substring(0, pair.lastIndexOf('=')).strip(),
                    pair.substring(pair.lastIndexOf('=') + 1).strip());
        }
        return columns;
    }

    /** The answers that hold for a second file too. */
    public Reading forAnotherFile() {
        return new Reading("", "", decimal, dates, encoding, columns);
    }

    Optional<String> meaningOf(String name) {
        return columns.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static void require(String option, String given, String pattern, String accepted) {
        if (!given.isEmpty() && !given.matches(pattern)) {
            throw InputRefusedException.at(
                    option, option, Wording.quoted(given.strip()) + " does not fit. Give " + accepted + ".");
        }
    }
}
