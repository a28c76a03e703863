package org.outfall.core.load;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;
import org.outfall.api.Unit;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.Wording;

/** Finds the column of a table that a heading names. */
final class Names {
    private static final int LONGEST = 150;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|[%<>]");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");

    private final Map<String, Match> byKey = new HashMap<>();
    private final TableParameter table;

    /**
     * A column that a heading names.
     *
     * @param rest what follows the name, such as a unit; or empty
     * @param exact false where it is named by an alias
     */
    record Match(Parameter<?> column, String rest, boolean exact) {}

    Names(TableParameter table) {
        this.table = table;
        table.columns().forEach(column -> add(column.id(), column, true));
        table.columns().forEach(column -> add(column.label(), column, true));
        table.columns().forEach(column -> add(heading(column), column, true));
        table.columns().forEach(column -> column.aliases().forEach(alias -> add(alias, column, false)));
    }

    /** The heading that a template gives a column. */
    static String heading(Parameter<?> column) {
        return column instanceof NumberParameter number
                ? Wording.withUnit(
                        column.label(),
                        number.labelledUnit().equals(Unit.FRACTION) ? Unit.of("0 to 1") : number.labelledUnit())
                : column.label();
    }

    private void add(String name, Parameter<?> column, boolean exact) {
        keys(name).forEach(key -> byKey.putIfAbsent(key, new Match(column, "", exact)));
    }

    static List<String> words(String name) {
        String plain = ACCENT.matcher(Normalizer.normalize(Wording.shortened(name, LONGEST), Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return WORD.matcher(plain).results().map(MatchResult::group).toList();
    }

    /** Its words run together, as they stand and in order of the alphabet. */
    static List<String> keys(String name) {
        List<String> words = words(name);
        return List.of(String.join("", words), words.stream().sorted().collect(joining(" ")));
    }

    static boolean same(String a, String b) {
        return !Collections.disjoint(keys(a), keys(b));
    }

    Optional<Match> whole(String name) {
        return keys(name).stream().map(byKey::get).filter(Objects::nonNull).findFirst();
    }

    /** A name, and then perhaps a unit or a remark in brackets. */
    Optional<Match> find(String heading) {
        return whole(heading)
                .or(() -> splits(heading).stream()
                        .flatMap(split -> whole(split.name).stream()
                                .filter(match -> split.bracketed
                                        || (match.column instanceof NumberParameter number
                                                && isUnitOf(number, split.rest)))
                                .map(match -> new Match(match.column, split.rest, match.exact)))
                        .findFirst());
    }

    /** A unit that is also a common word, such as "a" or "in", counts only where it fits. */
    private static boolean isUnitOf(NumberParameter column, String text) {
        return !text.isEmpty()
                && (InputReader.misfit(column, text).isEmpty() || (text.length() > 2 && InputReader.isUnit(text)));
    }

    /** A heading in two parts. */
    record Split(String name, String rest, boolean bracketed) {}

    /** The longest name first. */
    static List<Split> splits(String heading) {
        String text = Wording.shortened(heading, LONGEST);
        List<Split> splits = new ArrayList<>();
        for (int at = text.length() - 1; at > 0; at--) {
            if (!Character.isLetterOrDigit(text.charAt(at))) {
                String rest = text.substring(at)
                        .replaceFirst("^[\\s\\p{Z},:_/-]*(in )?", "")
                        .replaceFirst("[\\s:*]+$", "");
                Matcher brackets = BRACKETS.matcher(rest);
                boolean bracketed = brackets.matches();
                String inner = bracketed ? brackets.group(1).strip().replaceFirst("^in ", "") : rest;
                splits.add(new Split(
                        text.substring(0, at),
                        inner.replace("_per_", "/")
                                .replaceAll("(?i)\\b(sq|cu)_", "$1 ")
                                .replace('_', '/'),
                        bracketed));
            }
        }
        return splits;
    }

    /** The columns that a heading which names none could be meant for: it is misspelt, or has words more or fewer. */
    List<Parameter<?>> near(String heading) {
        String name = BRACKETS.matcher(Wording.shortened(heading, LONGEST)).replaceAll("");
        return table.columns().stream()
                .filter(column -> isMisspelt(name, column)
                        || (column instanceof NumberParameter && (isShortFor(name, column) || isLongFor(name, column))))
                .toList();
    }

    private static Stream<List<String>> namesOf(Parameter<?> column) {
        return Stream.concat(Stream.of(column.id(), column.label()), column.aliases().stream())
                .map(Names::words);
    }

    private static boolean isMisspelt(String text, Parameter<?> column) {
        String given = String.join("", words(text));
        return namesOf(column)
                .map(name -> String.join("", name))
                .anyMatch(
                        name -> name.length() > 3 && Wording.editDistance(given, name) <= (name.length() > 7 ? 2 : 1));
    }

    static boolean isShortFor(String text, Parameter<?> column) {
        return !words(text).isEmpty() && namesOf(column).anyMatch(name -> name.containsAll(words(text)));
    }

    static boolean isLongFor(String text, Parameter<?> column) {
        return Stream.of(column.id(), column.label()).map(Names::words).anyMatch(words(text)::containsAll);
    }
}
