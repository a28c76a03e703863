package org.outfall.core.workbook;

import org.outfall.core.grid.Line;

/** A cell, with its column counted from 0 and its row from 1. */
record Address(String sheet, int column, int row) {
    String from(String other) {
        return (sheet.equals(other) ? "" : "'" + sheet + "'!") + Line.letters(column) + row;
    }

    boolean follows(Address above) {
        return sheet.equals(above.sheet) && column == above.column && row == above.row + 1;
    }
}
