package org.outfall.core.grid;

import java.util.function.Predicate;

/** One sheet of a workbook, or a text as one separator parts it. It can be read any number of times. */
public interface Grid {
    /** The sheet's name; empty for a text. */
    String name();

    /** 0 for a sheet. */
    char separator();

    boolean isHidden();

    /**
     * Hands over each line in turn, for as long as the reader asks for more.
     *
     * @throws InputRefusedException if the file is damaged
     */
    void read(Predicate<Line> reader);
}
