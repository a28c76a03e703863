package org.outfall.core.grid;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;

/**
 * A file of cells, told by its content and not by its name.
 *
 * @param notes what had to be assumed to read it
 */
public record Spreadsheet(String name, List<Grid> grids, List<String> notes) {
    private static final Pattern OLD_OFFICE = Pattern.compile("\\xd0\\xcf\\x11\\xe0");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)(\\xef\\xbb\\xbf)?\\s*(%PDF-|<\\?xml|<html|<!doctype|<table|\\[\\s*\\{|\\{\\s*\")");

    /**
     * Opens a file.
     *
     * @param encoding that of a text; empty to find it out
     * @throws InputRefusedException if it is of a kind that cannot be read
     */
    public static Spreadsheet of(String name, byte[] file, String encoding) {
        String start = new String(file, 0, Math.min(file.length, 256), StandardCharsets.ISO_8859_1);
        if (OLD_OFFICE.matcher(start).lookingAt()) {
            boolean locked = new String(file, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
            throw refusal(
                    name,
                    locked
                            ? "This workbook has a password. Save a copy without one."
                            : "This is an old .xls workbook. Save it as .xlsx or CSV.");
        }
        if (MARKUP.matcher(start).lookingAt()) {
            throw refusal(
                    name,
                    "This is a PDF, web page or JSON, and not a sheet of cells. Open it in a spreadsheet program, and save it as .xlsx or CSV.");
        }
        return start.startsWith("PK\3\4") ? SheetGrid.allIn(name, file) : TextGrid.allIn(name, file, encoding);
    }

    public static InputRefusedException refusal(String place, String message) {
        return InputRefusedException.at("file", Wording.shortened(place, 200), message);
    }
}
