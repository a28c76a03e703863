package org.outfall.core.load;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.core.grid.Cell;
import org.outfall.core.grid.Line;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Meaning.Part;

/** Settles what each column of a file means. */
final class Layout {
    static final int MOST_COLUMNS = 500;

    private static final Pattern NO_UNIT =
            Pattern.compile("(?i)[-–]?|0 ?(to|-|–) ?1|none|unitless|dimensionless|required|optional");

    private static final Map<String, Part> PARTS = new HashMap<>();

    static {
        Stream.of(Part.values())
                .forEach(part ->
                        part.headings().forEach(name -> Names.keys(name).forEach(key -> PARTS.put(key, part))));
    }

    private final String file;
    private final TableParameter table;
    private final Names names;
    private final Reading reading;
    private final List<Question> questions;
    private final List<Column> columns = new ArrayList<>();

    /** The columns that the user has spoken for, or that a heading names by its id or label. */
    private final Set<Integer> answered = new HashSet<>();

    private final Set<Integer> exact = new HashSet<>();
    private final @Nullable Line units;

    Layout(String file, TableParameter table, Start start, Reading reading, List<Question> questions) {
        this.file = file;
        this.table = table;
        this.names = new Names(table);
        this.reading = reading;
        this.questions = questions;
        List<Line> body = start.body();
        int width = Math.max(
                start.header().cells().size(),
                body.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
        if (width > MOST_COLUMNS
                && start.header().cells().stream().skip(MOST_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
            throw Spreadsheet.refusal(file, "It has more columns than the limit of " + MOST_COLUMNS + ".");
        }
        for (int index = 0; index < Math.min(width, MOST_COLUMNS); index++) {
            int at = index;
            String sample = body.stream()
                    .map(line -> line.cell(at).text())
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .limit(3)
                    .collect(joining(" · "));
            Column column = new Column(
                    index, start.header().cell(index).text(), Meaning.NOTHING, "", Wording.shortened(sample, 80));
            if (!column.heading().isEmpty() || !sample.isEmpty()) {
                columns.add(recognised(column, start.header()));
            }
        }
        dropRepeats();
        pairResultWithAnalyte();
        columns.replaceAll(column ->
                column.meaning().part().qualifies() && column.meaning().of().isEmpty() ? attached(column) : column);
        units = body.stream().findFirst().filter(this::holdsUnits).orElse(null);
        columns.replaceAll(this::withCheckedUnit);
    }

    List<Column> columns() {
        return columns;
    }

    /** The row of units under the headings, if there is one. */
    @Nullable
    Line units() {
        return units;
    }

    Optional<Column> find(Meaning meaning) {
        return columns.stream()
                .filter(column -> column.meaning().equals(meaning))
                .findFirst();
    }

    Optional<Parameter<?>> parameter(Column column) {
        return table.columns().stream()
                .filter(each -> column.is(Part.VALUE)
                        && each.id().equals(column.meaning().of()))
                .findFirst();
    }

    boolean holdsNumbers(Column column) {
        return column.meaning().equals(Meaning.valueOf(Meaning.RESULT))
                || parameter(column).filter(NumberParameter.class::isInstance).isPresent();
    }

    static Optional<Part> partNamed(String heading) {
        return Names.keys(heading).stream()
                .map(PARTS::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Column recognised(Column column, Line header) {
        String heading = column.heading();
        boolean letterIsFree =
                header.cells().stream().noneMatch(cell -> cell.text().equalsIgnoreCase(column.letter()));
        Optional<String> answer = reading.meaningOf("$" + column.letter())
                .or(() -> reading.meaningOf(heading))
                .or(() -> reading.meaningOf(column.letter()).filter(any -> letterIsFree));
        Optional<Names.Match> match = names.find(heading);
        if (answer.isPresent()) {
            answered.add(column.index());
            Meaning meaning = meaning(answer.get());
            return column.as(
                    meaning,
                    match.filter(found -> found.column().id().equals(meaning.of()))
                            .map(Names.Match::rest)
                            .orElseGet(() -> unitIn(heading)));
        }
        if (match.isPresent()) {
            if (match.get().exact()) {
                exact.add(column.index());
            }
            return column.as(
                    Meaning.valueOf(match.get().column().id()), match.get().rest());
        }
        return partNamed(heading)
                .map(part -> column.as(new Meaning(part, part == Part.VALUE ? Meaning.RESULT : ""), ""))
                .or(() -> Names.splits(heading).stream()
                        .flatMap(split -> compound(column, split).stream())
                        .findFirst())
                .orElse(column);
    }

    /** Such as "Area unit", or "Result (mg/L)". */
    private Optional<Column> compound(Column column, Names.Split split) {
        return partNamed(split.rest())
                .filter(Part::qualifies)
                .flatMap(part -> names.whole(split.name())
                        .map(owner -> column.as(new Meaning(part, owner.column().id()), "")))
                .or(() -> partNamed(split.name())
                        .filter(part -> (part == Part.VALUE || part == Part.LIMIT) && InputReader.isUnit(split.rest()))
                        .map(part ->
                                column.as(new Meaning(part, part == Part.VALUE ? Meaning.RESULT : ""), split.rest())));
    }

    private static String unitIn(String heading) {
        return Names.splits(heading).stream()
                .filter(split -> InputReader.isUnit(split.rest())
                        && (split.bracketed() || !split.rest().matches("\\p{L}{1,2}")))
                .map(Names.Split::rest)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private Meaning meaning(String id) {
        List<Meaning> all = Meaning.allFor(table);
        return all.stream()
                .filter(meaning -> meaning.id().equals(id))
                .findFirst()
                .orElseThrow(() -> InputRefusedException.at(
                        "column",
                        "column",
                        Wording.unknown(
                                "column",
                                id,
                                table.columns().stream().map(Parameter::id).toList())));
    }

    /** An answer goes before an id or label, and that before an alias, unless the two give different numbers. */
    private void dropRepeats() {
        for (Meaning meaning : columns.stream()
                .filter(column -> column.is(Part.VALUE))
                .map(Column::meaning)
                .distinct()
                .toList()) {
            List<Column> rivals = columns.stream()
                    .filter(column -> column.meaning().equals(meaning))
                    .sorted(Comparator.comparingInt(column -> -rank(column)))
                    .toList();
            if (rivals.size() > 1
                    && rank(rivals.get(0)) == rank(rivals.get(1))
                    && !rivals.get(1).sample().isEmpty()) {
                ask(
                        rivals.get(1),
                        "Columns " + rivals.get(0).letter() + " and "
                                + rivals.get(1).letter() + " could both be “" + meaning.label(table)
                                + "”. Leave one out.",
                        List.of(
                                "$" + rivals.get(0).letter() + "=",
                                "$" + rivals.get(1).letter() + "="));
            }
            rivals.stream()
                    .skip(1)
                    .forEach(column -> columns.set(columns.indexOf(column), column.as(Meaning.NOTHING, "")));
        }
    }

    private int rank(Column column) {
        return answered.contains(column.index())
                ? 3
                : column.sample().isEmpty() ? 0 : (exact.contains(column.index()) || holdsNumbers(column)) ? 2 : 1;
    }

    /** A result means nothing without its analyte, nor an analyte without a result. */
    private void pairResultWithAnalyte() {
        Meaning result = Meaning.valueOf(Meaning.RESULT);
        if (find(result).isEmpty() || find(new Meaning(Part.ANALYTE, "")).isEmpty()) {
            find(result)
                    .filter(column ->
                            columns.stream().filter(this::holdsNumbers).count() == 1)
                    .ifPresent(column -> ask(
                            column,
                            "Nothing says what these are results of.",
                            answers(
                                    column,
                                    table.columns().stream()
                                            .filter(NumberParameter.class::isInstance)
                                            .toList())));
            columns.replaceAll(column -> column.meaning().equals(result) ? column.as(Meaning.NOTHING, "") : column);
        }
    }

    /** A unit, sign or flag belongs to the one column that it could, or else to the number beside it. */
    private Column attached(Column column) {
        Part part = column.meaning().part();
        List<Column> owners = columns.stream()
                .filter(this::holdsNumbers)
                .filter(owner -> part == Part.UNIT
                        || parameter(owner)
                                .map(found -> ((NumberParameter) found).isQualified())
                                .orElse(true))
                .toList();
        Optional<Column> owner = find(Meaning.valueOf(Meaning.RESULT))
                .or(() -> owners.size() == 1
                        ? Optional.of(owners.get(0))
                        : beside(column, part == Part.SIGN ? 1 : -1).filter(owners::contains));
        if (owner.isEmpty() && !column.sample().isEmpty() && !owners.isEmpty()) {
            ask(
                    column,
                    "It is not clear which number this belongs to.",
                    owners.stream()
                            .map(each -> column.name() + "="
                                    + new Meaning(part, each.meaning().of()).id())
                            .toList());
        }
        return owner.map(found -> column.as(new Meaning(part, found.meaning().of()), column.unit()))
                .orElse(column.as(Meaning.NOTHING, ""));
    }

    private Optional<Column> beside(Column column, int direction) {
        int at = columns.indexOf(column) + direction;
        while (at >= 0
                && at < columns.size()
                && columns.get(at).meaning().part().qualifies()) {
            at += direction;
        }
        return at >= 0 && at < columns.size() ? Optional.of(columns.get(at)) : Optional.empty();
    }

    private static String bare(Cell cell) {
        return cell.text().replaceAll("^[(\\[]|[)\\]]$", "").strip();
    }

    private boolean holdsUnits(Line line) {
        List<Column> used =
                columns.stream().filter(column -> column.is(Part.VALUE)).toList();
        return used.stream().allMatch(column -> isUnitOrNone(column, bare(line.cell(column.index()))))
                && used.stream()
                        .anyMatch(column -> holdsNumbers(column)
                                && !NO_UNIT.matcher(bare(line.cell(column.index())))
                                        .matches());
    }

    private boolean isUnitOrNone(Column column, String text) {
        return NO_UNIT.matcher(text).matches()
                || text.matches("(?i)units?:?")
                || (holdsNumbers(column)
                        && (InputReader.isUnit(text)
                                || (text.matches("\\D+") && misfit(column, text).isEmpty())));
    }

    private Optional<String> misfit(Column column, String unit) {
        return parameter(column)
                .map(found -> InputReader.misfit((NumberParameter) found, unit))
                .orElseGet(() -> InputReader.isUnit(unit)
                        ? Optional.empty()
                        : Optional.of(Wording.quoted(unit) + " is not a unit that is known."));
    }

    private Column withCheckedUnit(Column column) {
        String unit = units == null || units.cell(column.index()).isEmpty()
                ? column.unit()
                : bare(units.cell(column.index()));
        if (NO_UNIT.matcher(unit).matches() || !(holdsNumbers(column) || column.is(Part.LIMIT))) {
            return column.as(column.meaning(), "");
        }
        misfit(column, unit)
                .ifPresent(cause ->
                        questions.add(new Question(place(column), cause + " Mend the heading.", "", List.of())));
        return column.as(column.meaning(), unit);
    }

    /**
     * Asks about what is missing, and about each unused column that looks as if it was meant to be used.
     *
     * @param strict true to ask about every unused column, and to leave what is missing to each row
     */
    void check(boolean strict) {
        List<Parameter<?>> unfilled = table.columns().stream()
                .filter(each -> find(Meaning.valueOf(each.id())).isEmpty()
                        && !(each instanceof NumberParameter
                                && find(Meaning.valueOf(Meaning.RESULT)).isPresent()))
                .toList();
        boolean hasNumbers = columns.stream().anyMatch(this::holdsNumbers);
        for (Column column : columns) {
            if (column.is(Part.NOTHING)
                    && !answered.contains(column.index())
                    && !column.sample().isEmpty()
                    && questions.stream().noneMatch(asked -> asked.place().equals(place(column)))) {
                boolean numeric = column.sample().matches("[<>\\s]*[\\d.,]+.*");
                List<Parameter<?>> near = names.near(column.heading()).stream()
                        .filter(each -> unfilled.contains(each) && (numeric || !(each instanceof NumberParameter)))
                        .toList();
                if (strict || !near.isEmpty()) {
                    ask(
                            column,
                            "This heading names no column."
                                    + (near.isEmpty()
                                            ? ""
                                            : " It may be meant for “"
                                                    + near.get(0).label() + "”."),
                            answers(column, near));
                } else if (numeric && !hasNumbers && !column.heading().isEmpty()) {
                    ask(
                            column,
                            "No column of numbers was recognised, and this may be one.",
                            answers(
                                    column,
                                    unfilled.stream()
                                            .filter(NumberParameter.class::isInstance)
                                            .toList()));
                }
            }
        }
        unfilled.stream()
                .filter(each -> each.isRequired() && each.condition().isEmpty() && !strict)
                .forEach(each -> questions.add(new Question(
                        file,
                        "No column is headed “" + each.label() + "”, which is required.",
                        "column",
                        List.of("HEADING=" + each.id()))));
        if (questions.isEmpty() && columns.stream().noneMatch(column -> column.is(Part.VALUE))) {
            questions.add(new Question(
                    file,
                    "No heading names a column of “" + table.label() + "”.",
                    "column",
                    List.of("HEADING=" + table.columns().get(0).id())));
        }
    }

    private static List<String> answers(Column column, List<Parameter<?>> candidates) {
        return Stream.concat(candidates.stream().limit(3).map(Parameter::id), Stream.of(""))
                .map(id -> column.name() + "=" + id)
                .toList();
    }

    private String place(Column column) {
        return file + ", column " + column.letter() + (column.heading().isEmpty() ? "" : " (" + column.name() + ")");
    }

    private void ask(Column column, String text, List<String> answers) {
        questions.add(new Question(place(column), text, "column", answers));
    }
}
