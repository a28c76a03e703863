package org.outfall.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Where a calculator reads its inputs and does its sums. Reading and computing are what record the working, so there is
 * nothing else to keep in step.
 *
 * <p>Each number becomes a result, named by the ids of the enclosing {@linkplain #part parts} and of its quantity,
 * joined by dots. Taking the same step again returns the first, so a helper may be called wherever its
 * value is needed; two different steps cannot share an id. Rows of tables are worksheets too; their numbers are kept with
 * the table, and each equation is recorded once for all rows.
 */
public interface Worksheet {
    /**
     * Reads a number: as entered, or else its default.
     *
     * @throws IllegalStateException if the parameter is optional, has no default and was left blank
     */
    Value value(NumberParameter parameter);

    /** Reads a choice, as {@link #value} reads a number. */
    <T extends Option> Choice<T> choice(ChoiceParameter<T> parameter);

    /** Reads a number only if the user gave it. */
    Optional<Value> entered(NumberParameter parameter);

    /** Reads a choice only if the user made it. */
    <T extends Option> Optional<Choice<T>> entered(ChoiceParameter<T> parameter);

    /** Reads a text, if the user gave it. */
    Optional<Text> entered(TextParameter parameter);

    /** Tells whether the user gave a value, without counting it as used. */
    boolean isEntered(Parameter<?> parameter);

    /** Which of the two units of {@link NumberParameter#orIn} the number is in; empty if it was typed bare. */
    Optional<Unit> typedUnit(NumberParameter parameter);

    /** On a row of a table, its number as the user sees it, from 1. Blank rows count. */
    int rowNumber();

    /** One worksheet for each row of an input table that is not blank. On it, the table's columns read that row. */
    List<Worksheet> rows(TableParameter table);

    /** Reads the number with the quantity's id from the constants of the defaults. */
    Value constant(Quantity quantity);

    /** Reads the option with the parameter's id from the constants of the defaults. */
    <T extends Option> Choice<T> constant(ChoiceParameter<T> parameter);

    /** Finds the row of a defaults table with these keys, given in the table's order. */
    Optional<DefaultsRow> find(String table, Text... keys);

    /** As {@link #find}, for a row that must exist. */
    default DefaultsRow lookUp(String table, Text... keys) {
        return find(table, keys)
                .orElseThrow(() -> new IllegalStateException("The defaults table " + table + " has no row for "
                        + Arrays.stream(keys).map(Text::value).toList()));
    }

    /** The row of a defaults table with keys that the method fixes, and no input chooses. */
    DefaultsRow row(String table, String... keys);

    /** Reads a number of a defaults table to choose a branch, and records nothing. Say why with {@link #decide}. */
    double peek(String table, String column, String... keys);

    /** Tells whether a defaults table has a row with these keys. It records nothing. */
    default boolean hasRow(String table, String... keys) {
        return keys(table).contains(List.of(keys));
    }

    /** The keys of each row of a defaults table, in order. It records nothing. */
    List<List<String>> keys(String table);

    /**
     * Evaluates an equation. Operands are matched to its symbols by name, in any order; see {@link Value#as}. If an
     * operand has no number, neither has the result. If the outcome is not finite, the result has a warning in place
     * of a number.
     */
    Value compute(Equation equation, Operand... operands);

    /** As {@link #compute(Equation, Operand...)}, saying why this equation applies and not another. */
    Value compute(Equation equation, Reason reason, Operand... operands);

    /** Takes an existing value as the value of a quantity in the same unit, and says why. */
    Value choose(Quantity quantity, Value value, Reason reason);

    /** Records a number that no equation gives, such as the outcome of a search. The reason says how it was found. */
    Value found(Quantity quantity, double number, Reason reason);

    /** A new worksheet whose steps are not kept, for a search or the points of a chart. Use its values for nothing else. */
    Worksheet scratch();

    /** Records which branch the method takes, and why. */
    <T extends Option> Choice<T> decide(Named question, T answer, Reason reason);

    /** Records a text that needs no reason, such as the name of a row of totals. */
    Text label(Named name, String text);

    /** Gives a quantity no number, and reports a "not applicable" finding with the reason. */
    Value notApplicable(Quantity quantity, Reason reason);

    /** Gives a quantity no number, where that is ordinary and needs no finding: an empty cell of a comparison. */
    Value leaveBlank(Quantity quantity, Reason reason);

    /** A worksheet whose steps stand under this heading in the working. Their ids do not change. */
    Worksheet section(String heading);

    /** A worksheet whose ids start with this one, such as {@code release.water}, and whose labels name the subject. */
    Worksheet part(String id, String subject);

    /** Adds a row to a table of results, which its first row creates. The working calls the row by its name. */
    Worksheet addRow(Named table, String name);

    /** Tells the reader something worth knowing. On a row, the finding names the row; equal findings are merged. */
    void note(String message);

    /** As {@link #note}, for something that may make the result wrong or misleading. */
    void warn(String message);

    /**
     * Refuses the inputs, with a message that says what would be accepted. The calculator may return or go on to find
     * more faults; either way the user gets the faults and no results.
     */
    void refuse(Parameter<?> parameter, String message);

    /** Says that a ruling or an erratum touches the figures of this calculation. */
    void mention(Remark remark);

    /** Adds a sentence to the conclusion. Each {@code {}} is replaced by the next figure, with its unit, or text. */
    void conclude(String sentence, Traced... figures);

    /** Adds a figure to the few that lead the page and the report. */
    void headline(String label, Value value);

    /** Offers a result and its interval for ranking among the saved assessments of this method and group alone. */
    void rank(String group, Value value, Value low, Value high);

    /** Adds a chart to the conclusion. */
    void chart(Chart chart);

    /** Draws a chart that the template places by its id. */
    void chart(String id, Chart chart);
}
