package org.outfall.core.calculation;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.api.Qualifier;
import org.outfall.api.Unit;

/**
 * One value and how it was reached. With neither a number nor a text, the working says why there is none.
 *
 * @param text a text, the label of an option, or an entered number as it was typed
 * @param option the id of the option, for a choice; the qualifier, for an entered number that has one
 */
public record Step(
        Working working,
        @Nullable Double number,
        @Nullable String text,
        @Nullable String option) {
    public static final String NO_VALUE = "–";

    /** The s of a unit that is a word, as in "sites" and "days/yr". */
    private static final Pattern PLURAL = Pattern.compile("(?<=\\p{Ll}{3})s(?=/|$)");

    /** A unit of things that are counted, where 3 is exact and would look odd as 3.00. */
    private static final Pattern COUNT = Pattern.compile("|fraction|\\p{Ll}{3,}s(/.*)?");

    public String id() {
        return working.id();
    }

    /** How a qualifier is kept in {@link #option}. */
    public static @Nullable String optionOf(Qualifier qualifier) {
        return qualifier == Qualifier.EXACT ? null : qualifier.name().toLowerCase(Locale.ROOT);
    }

    public Qualifier qualifier() {
        return option == null || working.symbol().isEmpty()
                ? Qualifier.EXACT
                : Qualifier.valueOf(option.toUpperCase(Locale.ROOT));
    }

    /** Tells whether another step reaches the same value in the same way, under whatever heading. */
    public boolean repeats(Step other) {
        return Objects.equals(number, other.number)
                && Objects.equals(text, other.text)
                && Objects.equals(working.formula(), other.working.formula())
                && working.origin() == other.working.origin()
                && working.operands().equals(other.working.operands());
    }

    /** The value as results show it. What a user or a publication stated is not rounded. */
    public String figure() {
        if (number == null || stated()) {
            return preciseFigure();
        }
        boolean roundedByTheMethod =
                working.formula() != null && working.formula().startsWith("round(");
        if (roundedByTheMethod) {
            return Figures.exact(number);
        }
        return COUNT.matcher(working.unit()).matches() ? Figures.rounded(number) : Figures.withDecimals(number, 0);
    }

    /** The value as the working shows it. */
    public String preciseFigure() {
        return number == null ? bareFigure() : qualifier().mark(bareFigure());
    }

    /** The value as an equation takes it, without a qualifier. */
    public String bareFigure() {
        if (number == null) {
            return requireNonNullElse(text, NO_VALUE);
        }
        boolean saved = working.origin() == Origin.ENTERED && working.citation() != null;
        if (!stated() || saved) {
            return Figures.precise(number);
        }
        String exact = Figures.exact(number);
        // A converted input, such as 16,000.01726 kg/yr, has more digits than anyone typed.
        boolean converted =
                text != null && text.chars().filter(Character::isDigit).count() < significantDigits(exact);
        return converted ? Figures.precise(number) : exact;
    }

    private static int significantDigits(String figure) {
        return figure.replaceAll("\\D×.*|\\D", "").replaceAll("^0+|0+$", "").length();
    }

    private boolean stated() {
        return working.origin() == Origin.ENTERED || working.origin() == Origin.DEFAULT;
    }

    /** A figure of this step, followed by its unit if it has one. */
    public String withUnit(String figure) {
        return number == null ? figure : withUnit(figure, working.unit());
    }

    static String withUnit(String figure, String symbol) {
        String unit = Unit.of(symbol).printed();
        return unit.isEmpty()
                ? figure
                : figure + " " + (figure.equals("1") ? PLURAL.matcher(unit).replaceFirst("") : unit);
    }

    /** The value, its unit and its citation: "350 days/yr (OECD 2012, section 3.2)". */
    public String withSource() {
        return withUnit(figure()) + " (" + working.citation() + ")";
    }

    /** How an entered number was typed, where that is more than the number in the step's own unit. */
    public Optional<String> typedDifferently() {
        return Optional.ofNullable(text)
                .filter(typed -> number != null
                        && !typed.matches("[<>]?[\\d.,+-]+")
                        && working.citation() == null
                        && !typed.equals(withUnit(preciseFigure())));
    }
}
