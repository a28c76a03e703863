package org.outfall.core.grid;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.outfall.core.input.Wording;

/** A row that is not blank, under the number that a spreadsheet program shows for it. */
public record Line(int number, List<Cell> cells, boolean hidden) {
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public int filled() {
        int filled = 0;
        for (Cell cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Its start, for a message. */
    public String excerpt() {
        return Wording.shortened(
                cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(12)
                        .map(Cell::text)
                        .collect(joining(", ")),
                80);
    }

    /** A, B, … Z, AA, for a column counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
