package org.outfall.core.load;

import org.outfall.core.grid.Line;
import org.outfall.core.input.Wording;

/**
 * How a column of a file is read.
 *
 * @param unit that of its heading; or empty
 * @param sample its first few cells
 */
public record Column(int index, String heading, Meaning meaning, String unit, String sample) {
    public String letter() {
        return Line.letters(index);
    }

    /** Its heading, or its letter if it has none. */
    public String name() {
        return heading.isEmpty() ? letter() : Wording.shortened(heading, 60);
    }

    Column as(Meaning other, String otherUnit) {
        return new Column(index, heading, other, otherUnit, sample);
    }

    boolean is(Meaning.Part part) {
        return meaning.part() == part;
    }
}
