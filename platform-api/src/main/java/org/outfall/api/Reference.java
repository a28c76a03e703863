package org.outfall.api;

/**
 * A work that a method cites.
 *
 * @param label how citations name it, such as "OECD 2012"
 * @param text its entry in a list of references
 */
public record Reference(String label, String text) {
    /** Cites one place in the work, such as "Eq. 3-2". */
    public Citation at(String place) {
        return new Citation(label + ", " + place);
    }
}
