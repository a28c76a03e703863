package org.outfall.core.load;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.core.grid.Line;
import org.outfall.core.load.Meaning.Part;

/** Tells the rows of a table from the lines that stand among them. */
final class Sieve {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand|sub)[ -]?)?(totals?|sum|summe|average|mean)\\W*");
    private static final Pattern TOTAL_OF = Pattern.compile("(?i).*\\b(sub)?totals?\\b.*");
    private static final Pattern QUALITY_CONTROL = Pattern.compile(
            "(?i).*(blank|spike|surrogate|control|calibration|lab(oratory)? dup).*|q[ac]|mb|lcsd?|msd?|ccv");
    private static final Pattern NOTE = Pattern.compile("(?s)[#*].*|.*:.*|(.*\\s){4}.*");

    private final Line header;
    private final List<Column> used;
    private final List<Column> words;
    private final List<Column> required;
    private final List<Column> names;
    private final int kind;
    private final int units;

    Sieve(Line header, Layout layout, TableParameter table) {
        this.header = header;
        used = layout.columns().stream().filter(column -> column.is(Part.VALUE)).toList();
        words = layout.columns().stream()
                .filter(column -> !layout.holdsNumbers(column) && !column.is(Part.ANALYTE))
                .toList();
        required = words.stream()
                .filter(column -> layout.parameter(column)
                        .filter(found -> found.isRequired())
                        .isPresent())
                .toList();
        names = used.stream()
                .filter(column -> layout.parameter(column)
                        .filter(TextParameter.class::isInstance)
                        .equals(Optional.of(table.columns().get(0))))
                .toList();
        kind = layout.find(new Meaning(Part.KIND, "")).map(Column::index).orElse(-1);
        units = layout.units() == null ? 0 : layout.units().number();
    }

    /** Why a line is not a row; null if it is one. */
    @Nullable
    String objection(Line line) {
        if (line.number() < header.number()) {
            return "it stands above the headings";
        }
        if (line.number() == units) {
            return "it gives the units of the columns";
        }
        if (all(used, column -> line.cell(column.index()).isEmpty())) {
            return "it has nothing in the columns that are used";
        }
        if (all(used, column -> line.cell(column.index()).text().equalsIgnoreCase(column.heading()))) {
            return "it repeats the headings";
        }
        if (kind >= 0 && QUALITY_CONTROL.matcher(line.cell(kind).text()).matches()) {
            return "it is a sample for quality control";
        }
        boolean whole = !required.isEmpty()
                && all(
                        required,
                        column -> !line.cell(column.index()).isEmpty()
                                && !isTotal(line.cell(column.index()).text()));
        if (whole && line.filled() > 1 && !isNamedAsTotal(line)) {
            return null;
        }
        if (!all(words, column -> !isTotal(line.cell(column.index()).text()))) {
            return "it is a row of totals";
        }
        boolean alone = line.filled() == 1
                && used.size() > 1
                && !all(words, column -> line.cell(column.index()).isEmpty());
        return alone
                        && ((!required.isEmpty() && !whole)
                                || NOTE.matcher(line.excerpt()).matches())
                ? "it holds only a note"
                : null;
    }

    /** "Total" may be an operator, so beside a row's own name it counts for nothing. */
    private boolean isNamedAsTotal(Line line) {
        boolean nameless = all(names, column -> line.cell(column.index()).isEmpty());
        return !all(nameless ? words : names, column -> {
            String text = line.cell(column.index()).text();
            return !isTotal(text) || !TOTAL.matcher(text).matches();
        });
    }

    /** In a table with no required column, a name may well start with "total". */
    private boolean isTotal(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        boolean likely = text.length() < 100
                && (lower.contains("total")
                        || lower.contains("sum")
                        || lower.contains("average")
                        || lower.contains("mean"));
        return likely
                && (TOTAL.matcher(text).matches()
                        || (!required.isEmpty() && TOTAL_OF.matcher(text).matches()));
    }

    private static boolean all(List<Column> columns, Predicate<Column> test) {
        for (Column column : columns) {
            if (!test.test(column)) {
                return false;
            }
        }
        return true;
    }
}
