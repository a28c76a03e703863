package org.outfall.core.load;

/** A row of a file that is not used, and why. */
public record LeftOut(int row, String excerpt, String reason) {
    public String describe() {
        return "Row " + row + " (" + excerpt + ") is left out: " + reason + ".";
    }
}
