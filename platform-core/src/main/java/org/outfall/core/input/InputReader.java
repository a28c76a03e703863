package org.outfall.core.input;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;

/** Reads what was typed against the declared parameters, and collects every fault. */
public final class InputReader {
    private static final int LONGEST_TEXT = 2000;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}_-]+");

    private final List<Problem> problems;
    private final Set<String> unknownColumns = new HashSet<>();

    /** @param problems receives the faults */
    public InputReader(List<Problem> problems) {
        this.problems = problems;
    }

    /** The inputs that were given and are sound, by id. */
    public Map<String, Given> read(InputDocument document, List<Parameter<?>> parameters) {
        List<String> ids = ids(parameters);
        document.inputs().keySet().stream()
                .filter(id -> !ids.contains(id))
                .forEach(id -> problems.add(Problem.at(id, Wording.unknown("input", id, ids))));
        document.reasons().forEach((id, reason) -> {
            if (!ids.contains(id)) {
                problems.add(Problem.at("reasons." + id, Wording.unknown("input", id, ids)));
            } else if (reason.length() > LONGEST_TEXT) {
                problems.add(Problem.at("reasons." + id, tooLong(reason)));
            }
        });
        Map<String, Given> given = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Entry entry = document.inputs().get(parameter.id());
            if (entry instanceof Entry.Rows rows) {
                readTable(parameter, rows, given);
            } else {
                readValue(parameter, document.typed(parameter.id()), Place.TOP, given);
            }
        }
        return given;
    }

    private void readTable(Parameter<?> parameter, Entry.Rows typed, Map<String, Given> into) {
        if (!(parameter instanceof TableParameter table)) {
            problems.add(Place.TOP.problem(parameter, "This is a list. Give " + Wording.accepted(parameter) + "."));
            return;
        }
        List<String> columns = ids(table.columns());
        List<Given.Row> rows = new ArrayList<>();
        for (int index = 0; index < typed.rows().size(); index++) {
            Map<String, String> row = typed.rows().get(index);
            Place place = new Place(table, index + 1);
            for (String column : row.keySet()) {
                if (!columns.contains(column) && unknownColumns.add(table.id() + "." + column)) {
                    problems.add(place.problem(
                            Named.of(column, Wording.shortened(column)), Wording.unknown("column", column, columns)));
                }
            }
            if (!row.values().stream().allMatch(InputReader::isBlank)) {
                Map<String, Given> cells = new HashMap<>();
                table.columns().forEach(column -> readValue(column, row.getOrDefault(column.id(), ""), place, cells));
                rows.add(new Given.Row(place.row(), Map.copyOf(cells)));
            }
        }
        if (!rows.isEmpty()) {
            into.put(table.id(), new Given.Rows(rows));
        }
    }

    private void readValue(Parameter<?> parameter, String typed, Place place, Map<String, Given> into) {
        if (isBlank(typed)) {
            return;
        }
        try {
            into.put(parameter.id(), value(parameter, trimmed(typed)));
        } catch (UnreadableException e) {
            problems.add(place.problem(parameter, requireNonNull(e.getMessage())));
        }
    }

    private static Given value(Parameter<?> parameter, String typed) throws UnreadableException {
        if (parameter instanceof NumberParameter number) {
            return AmountReader.read(typed, number);
        }
        if (parameter instanceof ChoiceParameter<?> choice) {
            return new Given.Chosen(option(choice, typed)
                    .orElseThrow(() -> new UnreadableException(
                            Wording.quoted(typed) + " is not a choice here. Give " + Wording.accepted(choice) + ".")));
        }
        if (parameter instanceof TableParameter) {
            throw new UnreadableException("This is a single value. Give " + Wording.accepted(parameter) + ".");
        }
        if (typed.length() > LONGEST_TEXT) {
            throw new UnreadableException(tooLong(typed));
        }
        // Methods group rows by their texts, and macOS stores an accent apart from its letter.
        return new Given.Words(Normalizer.normalize(typed, Normalizer.Form.NFC));
    }

    /** The number that a text gives a parameter; or else nothing, and a message that says why. */
    public static Optional<Double> number(NumberParameter parameter, String typed, Consumer<String> refusal) {
        try {
            return Optional.of(NumberReader.read(trimmed(typed), parameter));
        } catch (UnreadableException e) {
            refusal.accept(requireNonNull(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Why a number cannot be in this unit; empty if it can. */
    public static Optional<String> misfit(NumberParameter parameter, String unit) {
        try {
            AmountReader.read("1 " + unit, parameter.in(Range.ANY));
            return Optional.empty();
        } catch (UnreadableException e) {
            return Optional.of(String.valueOf(e.getMessage()).replaceFirst("^\"1 ", "\""));
        }
    }

    /** What a unit measures, and how large it is in SI units; empty for one that is not known. */
    public static Optional<Measure> measure(String unit) {
        return CompoundUnit.parse(Normalizer.normalize(unit, Normalizer.Form.NFKC))
                .map(CompoundUnit::measure);
    }

    /** Tells whether a text is a unit of any kind. */
    public static boolean isUnit(String text) {
        return text.length() < 40
                && text.matches(".*[\\p{L}%].*")
                && CompoundUnit.parse(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .isPresent();
    }

    /** The option that a text names, by id, label or alias, whatever its case and spacing. */
    public static Optional<? extends Option> option(ChoiceParameter<?> choice, String typed) {
        Optional<? extends Option> exact = choice.option(typed);
        if (exact.isPresent()) {
            return exact;
        }
        String sought = loosely(typed);
        return choice.options().stream()
                .filter(option -> Stream.concat(Stream.of(option.id(), option.label()), option.aliases().stream())
                        .anyMatch(name -> loosely(name).equals(sought)))
                .findFirst();
    }

    private static String loosely(String name) {
        String plain = Normalizer.normalize(trimmed(name), Normalizer.Form.NFKC);
        return SEPARATORS.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    private static String tooLong(String text) {
        return "This has " + Figures.exact(text.length()) + " characters. Give at most " + Figures.exact(LONGEST_TEXT)
                + ".";
    }

    private static List<String> ids(List<Parameter<?>> parameters) {
        return parameters.stream().map(Parameter::id).toList();
    }

    private static boolean isBlank(String typed) {
        return trimmed(typed).isEmpty();
    }

    /** Unlike {@link String#strip}, this also removes the no-break and zero-width spaces that pasting brings. */
    public static String trimmed(String typed) {
        int start = 0;
        int end = typed.length();
        while (start < end && isSpace(typed.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(typed.charAt(end - 1))) {
            end--;
        }
        return typed.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
