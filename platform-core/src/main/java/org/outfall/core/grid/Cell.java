package org.outfall.core.grid;

import org.outfall.core.input.InputReader;

/** What a cell holds, without the spaces around it, and with plain spaces for those that do not break. */
public record Cell(String text, Kind kind) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    public enum Kind {
        TEXT,
        /** A workbook's own number, whose decimal mark is a point whatever its author saw. */
        NUMBER,
        /** A formula's error, or a formula whose value was not saved. */
        ERROR
    }

    static Cell of(String text) {
        String trimmed = InputReader.trimmed(text).replace('\u00a0', ' ');
        return trimmed.isEmpty() ? EMPTY : new Cell(trimmed, Kind.TEXT);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
