package org.outfall.core.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outfall.api.NumberParameter;
import org.outfall.api.Qualifier;
import org.outfall.api.Unit;

/** Reads all that a number's parameter accepts around the number itself: a qualifier, a second unit, a saved source. */
final class AmountReader {
    private static final int LONGEST = 120;
    private static final Pattern NOT_DETECTED =
            Pattern.compile("(?i)n\\.? ?d\\.?|bdl|u|non-? ?detect(ed)?|not detected|< ?(m?dl|rl|lod|loq)");
    private static final Pattern BELOW =
            Pattern.compile("(?i)(?:(?:n\\.?d\\.?|bdl) ?[<≤]?=?|<=?|≤) ?\\(? ?<?([\\d.].*?)\\)?");
    private static final Pattern ABOVE = Pattern.compile("(?:>=?|≥) ?(.*)");

    /** A laboratory's flag, before or after the unit. */
    private static final Pattern FLAG = Pattern.compile("(?i)(?<=[\\d ])(UJ|U|ND|J)(?= |$)");

    private AmountReader() {}

    static Given.Amount read(String typed, NumberParameter parameter) throws UnreadableException {
        if (parameter.savedResult().isPresent()) {
            return saved(typed, parameter);
        }
        if (!parameter.isQualified() || typed.length() > LONGEST) {
            return plain(typed, typed, Qualifier.EXACT, parameter);
        }
        String text = typed.replaceAll("[\\s\\p{Z}]+", " ");
        if (NOT_DETECTED.matcher(text).matches()) {
            return new Given.Amount(null, typed, Qualifier.BELOW, null, null);
        }
        Qualifier qualifier = Qualifier.EXACT;
        Matcher flag = FLAG.matcher(text);
        if (flag.find()) {
            qualifier = flag.group(1).equalsIgnoreCase("J") ? Qualifier.ESTIMATED : Qualifier.BELOW;
            text = flag.replaceFirst("").replace("  ", " ").strip();
        }
        Matcher below = BELOW.matcher(text);
        if (below.matches()) {
            return plain(below.group(1), typed, Qualifier.BELOW, parameter);
        }
        Matcher above = ABOVE.matcher(text);
        return above.matches() && qualifier != Qualifier.BELOW
                ? plain(above.group(1), typed, Qualifier.ABOVE, parameter)
                : plain(text, typed, qualifier, parameter);
    }

    private static Given.Amount plain(String text, String typed, Qualifier qualifier, NumberParameter parameter)
            throws UnreadableException {
        String number = withoutOwnUnit(text, parameter);
        Unit other = parameter.otherUnit().orElse(null);
        if (other == null || number.matches("[\\d\\s.,eE+-]+")) {
            return new Given.Amount(NumberReader.read(number, parameter), typed, qualifier, null, null);
        }
        try {
            return new Given.Amount(
                    NumberReader.read(number, parameter),
                    typed,
                    qualifier,
                    parameter.quantity().unit(),
                    null);
        } catch (UnreadableException inOwnUnit) {
            try {
                NumberParameter inOther = NumberParameter.of(parameter.id(), parameter.label(), "", other)
                        .in(parameter.range());
                return new Given.Amount(NumberReader.read(number, inOther), typed, qualifier, other, null);
            } catch (UnreadableException inOtherUnit) {
                throw String.valueOf(inOwnUnit.getMessage()).contains("or a unit like it")
                                && !String.valueOf(inOtherUnit.getMessage()).contains("or a unit like it")
                        ? inOtherUnit
                        : inOwnUnit;
            }
        }
    }

    private static String withoutOwnUnit(String text, NumberParameter parameter) {
        for (String spelling : parameter.unitSpellings()) {
            if (text.length() > spelling.length()
                    && text.regionMatches(true, text.length() - spelling.length(), spelling, 0, spelling.length())) {
                return text.substring(0, text.length() - spelling.length()).strip();
            }
        }
        return text;
    }

    private static Given.Amount saved(String typed, NumberParameter parameter) throws UnreadableException {
        SavedLink link = SavedLink.parse(typed)
                .orElseThrow(
                        () -> new UnreadableException(
                                Wording.quoted(typed)
                                        + " must be looked up among saved assessments, which only the server has. Here, give the number itself."));
        return new Given.Amount(
                NumberReader.read(link.number(), parameter), link.number(), Qualifier.EXACT, null, link.describe());
    }
}
