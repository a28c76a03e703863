package org.outfall.core.grid;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Rows on their way into a file. A text is never written so that a spreadsheet program would run it. */
public interface Output extends Closeable {
    /** How a cell of a workbook looks. CSV has no looks. */
    enum Style {
        PLAIN,
        TITLE,
        HEADING,
        /** A number to change. */
        INPUT,
        /** A number to change, on which a branch depends. */
        BRANCH,
        /** A text or choice that the sheet does not follow. */
        FIXED,
        ASIDE,
        /** A column that keeps what is typed in it as text. */
        TEXT,
        /** A sentence, wrapped. */
        WORDS;

        /** Its place in styles.xml. */
        @SuppressWarnings("EnumOrdinal")
        int number() {
            return ordinal();
        }
    }

    void text(String text, Style style) throws IOException;

    void number(double number, Style style) throws IOException;

    void endRow() throws IOException;

    default void text(String text) throws IOException {
        text(text, Style.PLAIN);
    }

    default void row(Style style, List<String> texts) throws IOException {
        for (String text : texts) {
            text(text, style);
        }
        endRow();
    }

    /** The shortest digits that give the same number back. */
    static String digits(double number) {
        return number == (int) number
                ? Integer.toString((int) number)
                : com.fasterxml.jackson.core.io.NumberOutput.toString(number, true);
    }
}
