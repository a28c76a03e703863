package org.outfall.core.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;

/**
 * What a column of a file holds.
 *
 * @param of the id of the table's column that it fills or qualifies, or {@link #RESULT}; else empty
 */
public record Meaning(Part part, String of) {
    /** Stands for whichever column a row's analyte names. */
    static final String RESULT = "*";

    static final Meaning NOTHING = new Meaning(Part.NOTHING, "");

    /** Each with the headings that laboratories give it. */
    public enum Part {
        NOTHING("Not used"),
        VALUE("", "result", "value", "conc", "concentration", "result value", "reported result", "reported value"),
        UNIT("Unit of ", "unit", "units", "uom", "result unit", "result units", "unit of measure"),
        SIGN("Sign (< or >) of ", "prefix", "operator", "op", "sign", "comparator", "modifier", "<", "<>"),
        FLAG(
                "Flag (U or J) of ",
                "qualifier",
                "qualifiers",
                "flag",
                "flags",
                "qual",
                "q",
                "lab qualifier",
                "lab flag",
                "data qualifier"),
        LIMIT(
                "Detection limit of ",
                "detection limit",
                "reporting limit",
                "method detection limit",
                "mdl",
                "dl",
                "rl",
                "lod",
                "loq",
                "lor",
                "pql"),
        ANALYTE(
                "The analyte of each row",
                "analyte",
                "analyte name",
                "parameter",
                "compound",
                "chemical",
                "constituent",
                "determinand"),
        KIND("The kind of sample, to leave out quality control", "sample type", "qc type", "qc", "qa qc", "qc code");

        private final String label;
        private final String headings;

        Part(String label, String... headings) {
            this.label = label;
            this.headings = String.join("|", headings);
        }

        List<String> headings() {
            return headings.isEmpty() ? List.of() : List.of(headings.split("\\|", -1));
        }

        boolean qualifies() {
            return this == UNIT || this == SIGN || this == FLAG || this == LIMIT;
        }
    }

    static Meaning valueOf(String column) {
        return new Meaning(Part.VALUE, column);
    }

    /** Every meaning that a column could have for this table. */
    public static List<Meaning> allFor(TableParameter table) {
        List<Meaning> all = new ArrayList<>(List.of(NOTHING));
        table.columns().forEach(column -> all.add(valueOf(column.id())));
        all.addAll(List.of(new Meaning(Part.ANALYTE, ""), valueOf(RESULT), new Meaning(Part.KIND, "")));
        for (Parameter<?> column : table.columns()) {
            if (column instanceof NumberParameter number) {
                Stream.of(Part.values())
                        .filter(part -> part == Part.UNIT || (part.qualifies() && number.isQualified()))
                        .forEach(part -> all.add(new Meaning(part, column.id())));
            }
        }
        Stream.of(Part.values()).filter(Part::qualifies).forEach(part -> all.add(new Meaning(part, RESULT)));
        return all;
    }

    /** As an option gives it: {@code area}, {@code unit:area}, {@code :analyte}, {@code :result}, or nothing. */
    public String id() {
        String name = part.name().toLowerCase(Locale.ROOT);
        return switch (part) {
            case NOTHING -> "";
            case VALUE -> of.equals(RESULT) ? ":result" : of;
            case ANALYTE, KIND -> ":" + name;
            case UNIT, SIGN, FLAG, LIMIT -> of.equals(RESULT) ? ":" + name : name + ":" + of;
        };
    }

    public String label(TableParameter table) {
        String subject = table.columns().stream()
                .filter(column -> column.id().equals(of))
                .map(Parameter::label)
                .findFirst()
                .orElse(of.isEmpty() ? "" : "the analyte’s result");
        return part == Part.VALUE
                ? Character.toUpperCase(subject.charAt(0)) + subject.substring(1)
                : part.label + subject;
    }
}
