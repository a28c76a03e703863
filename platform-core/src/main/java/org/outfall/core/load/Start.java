package org.outfall.core.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outfall.api.TableParameter;
import org.outfall.core.grid.Grid;
import org.outfall.core.grid.Line;
import org.outfall.core.grid.Spreadsheet;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;

/**
 * Where a table stands in a file.
 *
 * @param header its row of headings; with no cells if it has none
 * @param lines the first lines of its grid
 * @param score how many columns its headings name
 */
record Start(Grid grid, Line header, List<Line> lines, int score) {
    private static final int LINES_SEARCHED = 60;
    private static final Line NO_HEADER = new Line(0, List.of(), false);

    static Start find(Spreadsheet file, TableParameter table, Reading reading, List<Question> questions) {
        Names names = new Names(table);
        List<Start> starts = file.grids().stream()
                .filter(grid -> grid.name().isEmpty()
                        || (reading.sheet().isEmpty()
                                ? !grid.isHidden()
                                : grid.name().equalsIgnoreCase(reading.sheet())))
                .map(grid -> in(grid, names, reading))
                .filter(start -> !start.lines.isEmpty() || !reading.sheet().isEmpty())
                .sorted(Comparator.comparingInt(Start::score)
                        .thenComparingInt(Start::width)
                        .reversed())
                .toList();
        if (starts.isEmpty()) {
            List<String> sheets = file.grids().stream().map(Grid::name).toList();
            file.grids().stream().filter(grid -> grid.separator() == ',').forEach(grid -> grid.read(line -> true));
            throw Spreadsheet.refusal(
                    file.name(),
                    reading.sheet().isEmpty() ? "It has no cells." : Wording.unknown("sheet", reading.sheet(), sheets));
        }
        Start best = starts.get(0);
        List<Start> rivals = starts.stream()
                .filter(start -> !start.grid.name().isEmpty()
                        && start.score > 0
                        && start.score >= Math.min(best.score, 3)
                        && !start.body().isEmpty())
                .toList();
        List<Start> named = starts.stream()
                .filter(start -> start.score > 0 && isNamedFor(start.grid, table))
                .toList();
        if (named.size() != 1 && rivals.size() > 1) {
            questions.add(new Question(
                    file.name(),
                    "More than one sheet could be the table: "
                            + Wording.list(rivals.stream()
                                    .map(start -> Wording.quoted(start.grid.name()))
                                    .toList()) + ".",
                    "sheet",
                    rivals.stream().map(start -> start.grid.name()).toList()));
        }
        return named.size() == 1 ? named.get(0) : rivals.stream().findFirst().orElse(best);
    }

    static boolean isNamedFor(Grid grid, TableParameter table) {
        return Names.same(grid.name(), table.id()) || Names.same(grid.name(), table.label());
    }

    private static Start in(Grid grid, Names names, Reading reading) {
        int asked = reading.headerRow().isEmpty() ? -1 : Integer.parseInt(reading.headerRow());
        List<Line> lines = new ArrayList<>();
        try {
            grid.read(line -> line.number() < asked || (lines.add(line) && lines.size() < LINES_SEARCHED));
        } catch (InputRefusedException e) {
            // Under the wrong separator sound quotes look misplaced. Under the right one, reading the rows refuses
            // them.
            if (grid.separator() == 0) {
                throw e;
            }
        }
        Start best = new Start(grid, NO_HEADER, lines, 0);
        for (Line line : lines) {
            if (best.score > 1 && best.score == best.header.filled()) {
                break;
            }
            int score = (asked < 0 || line.number() == asked) ? scoreOf(line, names, reading) : -1;
            if (score > best.score || line.number() == asked) {
                best = new Start(grid, line, lines, score);
            }
        }
        return best;
    }

    private static int scoreOf(Line line, Names names, Reading reading) {
        return (int) line.cells().stream()
                .limit(Layout.MOST_COLUMNS)
                .filter(cell ->
                        !cell.isEmpty() && !Character.isDigit(cell.text().charAt(0)))
                .flatMap(cell -> names
                        .find(cell.text())
                        .map(match -> match.column().id())
                        .or(() -> Layout.partNamed(cell.text()).map(Meaning.Part::name))
                        .or(() -> reading.meaningOf(cell.text())
                                .filter(any -> cell.text().length() > 2))
                        .stream())
                .distinct()
                .count();
    }

    int width() {
        return header.number() > 0
                ? header.cells().size()
                : lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    }

    /** The first lines under the headings. */
    List<Line> body() {
        return lines.stream().filter(line -> line.number() > header.number()).toList();
    }
}
