package org.outfall.core.load;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.core.grid.Cell;
import org.outfall.core.grid.Line;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Meaning.Part;

/** A column of numbers, with the columns of its unit, sign, flag and detection limit. */
final class Measurement {
    private static final Pattern NOT_DETECTED =
            Pattern.compile("(?i)n\\.?d\\.?|bdl|u|not detected|non-? ?detect(ed)?|< ?(m?dl|rl|lod|loq|lor|pql)");
    private static final Pattern BETWEEN_FLAGS = Pattern.compile("[\\s,;/]+");

    private final Column column;
    private final Map<Part, Column> beside = new EnumMap<>(Part.class);

    Measurement(Column column, Layout layout) {
        this.column = column;
        Stream.of(Part.values())
                .filter(Part::qualifies)
                .forEach(part -> layout.find(new Meaning(part, column.meaning().of()))
                        .ifPresent(found -> beside.put(part, found)));
    }

    private Cell cell(Line line, Part part) {
        Column found = beside.get(part);
        Cell cell = found == null ? Cell.EMPTY : line.cell(found.index());
        return Amounts.isMissing(cell.text()) ? Cell.EMPTY : cell;
    }

    String unit(Line line) {
        return cell(line, Part.UNIT).isEmpty()
                ? column.unit()
                : cell(line, Part.UNIT).text();
    }

    /** The amount as it would be typed; empty if its digits do not fit the decimal mark. */
    Optional<String> typed(Line line, String mark, Notes notes) {
        Cell value = line.cell(column.index());
        if (Amounts.isMissing(value.text())) {
            notes.add(Wording.quoted(value.text()) + " in " + column.name() + " was read as a blank", line);
            value = Cell.EMPTY;
        }
        if (beside.isEmpty()) {
            return Amounts.typed(value, mark, column.unit());
        }
        String sign = "";
        boolean estimated = false;
        for (String flag : BETWEEN_FLAGS.split(
                (cell(line, Part.SIGN).text() + " " + cell(line, Part.FLAG).text()).toUpperCase(Locale.ROOT), -1)) {
            switch (flag) {
                case "", "=" -> {}
                case "<", "<=", "≤", "LT", "U", "UJ", "ND", "BDL" -> sign = "<";
                case ">", ">=", "≥", "GT" -> sign = ">";
                case "J", "J+", "J-", "JB", "BJ", "E", "~" -> estimated = true;
                case "R" -> {
                    notes.add("A result that is flagged R, for rejected, was read as a blank", line);
                    return Optional.of("");
                }
                default ->
                    notes.add(
                            "The flag " + Wording.quoted(flag) + " is not known, and its result was taken as it stands",
                            line);
            }
        }
        if (NOT_DETECTED.matcher(value.text()).matches() || (value.isEmpty() && sign.equals("<"))) {
            Cell limit = cell(line, Part.LIMIT);
            String own = limit.isEmpty()
                    ? ""
                    : requireNonNull(beside.get(Part.LIMIT)).unit();
            return limit.isEmpty()
                    ? Optional.of("ND")
                    : Amounts.typed(limit, mark, own.isEmpty() ? unit(line) : own)
                            .map(amount -> "<" + amount.replace("<", ""));
        }
        String before = value.text().startsWith(sign) ? "" : sign;
        String after = estimated && sign.isEmpty() && !value.text().endsWith("J") ? " J" : "";
        return Amounts.typed(value, mark, unit(line)).map(amount -> amount.isEmpty() ? "" : before + amount + after);
    }
}
