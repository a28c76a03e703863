package org.outfall.core.load;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Figures;
import org.outfall.api.TableParameter;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputReader;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;

/** A whole table, read from a file. */
public record Loaded(TableReader reader, List<Row> rows, List<LeftOut> leftOut) {
    private static final int LONGEST_ACCOUNT = 1900;

    public static Loaded of(Spreadsheet file, TableParameter table, Reading reading) {
        TableReader reader = new TableReader(file, table, reading, false);
        List<Row> rows = new ArrayList<>();
        List<LeftOut> leftOut = new ArrayList<>();
        reader.read(row -> rows.add(row.compact()), leftOut::add);
        return new Loaded(reader, rows, leftOut);
    }

    public List<Problem> faults() {
        List<Problem> faults = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            for (Problem fault : rows.get(i).faults()) {
                faults.add(new Problem(
                        id() + "." + (i + 1) + (fault.field().equals(id()) ? "" : "." + fault.field()),
                        fault.place(),
                        fault.message()));
            }
        }
        if (rows.isEmpty() && reader.questions().isEmpty()) {
            faults.add(new Problem(
                    id(),
                    reader.place(),
                    "It has no row to use."
                            + leftOut.stream()
                                    .reduce((first, last) -> last)
                                    .map(last -> " " + last.describe())
                                    .orElse("")));
        }
        return faults;
    }

    /** The cells that are not values of their columns. */
    public List<Problem> flaws() {
        List<Problem> problems = new ArrayList<>();
        new InputReader(problems).read(into(InputDocument.blank(""), List.of()), List.of(reader.table()));
        return problems.stream().map(this::locate).toList();
    }

    /**
     * Refuses a file with an open question or a fault.
     *
     * @param optionFormat how the user would write the option that settles a question
     */
    public Loaded settled(String optionFormat) {
        InputRefusedException.throwIfAny(reader.questions().stream()
                .map(question -> question.problem(id(), optionFormat))
                .toList());
        InputRefusedException.throwIfAny(faults());
        return this;
    }

    public String id() {
        return reader.table().id();
    }

    /** The document with these rows after those that it keeps, and with their source on record. */
    public InputDocument into(InputDocument document, List<Map<String, String>> kept) {
        String earlier = document.reasons().getOrDefault(id(), "");
        boolean stillTrue = !kept.isEmpty() || !earlier.startsWith("Loaded from ");
        return document.withInput(
                        id(),
                        new Entry.Rows(
                                Stream.concat(kept.stream(), rows.stream().map(Row::cells))
                                        .toList()))
                .withReason(
                        id(),
                        Wording.shortened(
                                ((stillTrue ? earlier : "") + " " + String.join(" ", account(20))).strip(),
                                LONGEST_ACCOUNT));
    }

    /** Where the rows are from, what was assumed, and the first of those left out. */
    public List<String> account(int most) {
        List<String> lines = new ArrayList<>();
        lines.add("Loaded from " + reader.place() + ": " + Figures.exact(rows.size())
                + (rows.size() == 1 ? " row" : " rows")
                + (leftOut.isEmpty() ? "." : ", with " + Figures.exact(leftOut.size()) + " left out."));
        lines.addAll(reader.notes());
        leftOut.stream().limit(most).map(LeftOut::describe).forEach(lines::add);
        return lines;
    }

    /** A fault in one of these rows, at its place in the file. Any other is returned as it is. */
    public Problem locate(Problem problem) {
        return locate(problem, reader, rows);
    }

    public static Problem locate(Problem problem, TableReader reader, List<Row> rows) {
        String[] parts = problem.field().split("\\.", 3);
        if (parts.length < 3
                || !parts[0].equals(reader.table().id())
                || !parts[1].matches("[1-9]\\d{0,8}")
                || Integer.parseInt(parts[1]) > rows.size()) {
            return problem;
        }
        return new Problem(
                problem.field(),
                reader.place(rows.get(Integer.parseInt(parts[1]) - 1).number(), parts[2]),
                problem.message(),
                problem.missing());
    }

    /** Writes its members into an object that is already open. */
    public void describe(JsonGenerator json) throws IOException {
        Json.objects(json, "columns", reader.columns(), column -> {
            json.writeStringField("heading", column.name());
            json.writeStringField("read_as", column.meaning().id());
            Json.text(json, "unit", column.unit());
        });
        Json.objects(json, "left_out", leftOut, each -> {
            json.writeNumberField("row", each.row());
            json.writeStringField("text", each.excerpt());
            json.writeStringField("reason", each.reason());
        });
        Json.texts(json, "notes", reader.notes());
    }
}
