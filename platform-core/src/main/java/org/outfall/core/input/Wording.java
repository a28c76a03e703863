package org.outfall.core.input;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Parameter;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.api.Unit;

/** The phrases that messages about input share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 15;
    private static final Pattern NOT_ONE_LINE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private Wording() {}

    /** What a parameter accepts, to follow "Give". */
    public static String accepted(Parameter<?> parameter) {
        if (parameter instanceof NumberParameter number) {
            return accepted(number.range(), number.quantity().unit());
        }
        if (parameter instanceof ChoiceParameter<?> choice) {
            return "one of " + choice.options().stream().map(Option::id).collect(joining(", "));
        }
        return parameter instanceof TableParameter ? "a table: a list of rows, each an object" : "a text";
    }

    private static String accepted(Range range, Unit unit) {
        String noun = unit.equals(Unit.FRACTION) ? "a fraction" : range.wholeOnly() ? "a whole number" : "a number";
        String printed = unit.printed().isEmpty() ? "" : " " + unit.printed();
        boolean hasMinimum = Double.isFinite(range.minimum());
        if (Double.isFinite(range.maximum())) {
            String maximum = Figures.exact(range.maximum()) + printed;
            if (!hasMinimum) {
                return noun + " of at most " + maximum;
            }
            String minimum = Figures.exact(range.minimum());
            return range.minimumExcluded()
                    ? noun + " above " + minimum + " and at most " + maximum
                    : noun + " from " + minimum + " to " + maximum;
        }
        if (!hasMinimum) {
            return printed.isEmpty() ? noun : noun + " in" + printed;
        }
        String minimum = Figures.exact(range.minimum()) + printed;
        return range.minimumExcluded() ? noun + " above " + minimum : noun + " of " + minimum + " or more";
    }

    /** Says that there is no such thing, and suggests the nearest that there is. */
    public static String unknown(String what, String given, Collection<String> known) {
        String others = known.size() > MOST_LISTED ? "" : " Give one of " + String.join(", ", known) + ".";
        return "There is no " + what + " " + quoted(given) + "." + suggestion(given, known) + others;
    }

    static String suggestion(String given, Collection<String> known) {
        String sought = shortened(given).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparing((String id) -> !(sought.length() > 2 && id.contains(sought)))
                        .thenComparingInt(id -> editDistance(sought, id)))
                .filter(nearest -> known.size() > 1)
                .map(nearest -> " The nearest is " + nearest + ".")
                .orElse("");
    }

    public static int editDistance(String a, String b) {
        int[] above = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(substitution, Math.min(above[j], row[j - 1]) + 1);
            }
            above = row;
        }
        return above[b.length()];
    }

    public static String quoted(String text) {
        return "\"" + shortened(text) + "\"";
    }

    static String shortened(String text) {
        return shortened(text, LONGEST_QUOTE);
    }

    /** The start of a text, on one line, in at most this many UTF-16 units. */
    public static String shortened(String text, int most) {
        if (text.length() <= most) {
            return oneLine(text);
        }
        int end = Character.isHighSurrogate(text.charAt(most - 2)) ? most - 2 : most - 1;
        return oneLine(text.substring(0, end)) + "…";
    }

    /** A user's text with a space for each control character, so that it cannot steer a terminal or forge a line. */
    public static String oneLine(String text) {
        return NOT_ONE_LINE.matcher(text).replaceAll(" ");
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A label or heading, with its unit in brackets if it has one. */
    public static String withUnit(String label, Unit unit) {
        return unit.printed().isEmpty() ? label : label + " (" + unit.printed() + ")";
    }
}
