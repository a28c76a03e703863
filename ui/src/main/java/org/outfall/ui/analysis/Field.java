package org.outfall.ui.analysis;

import java.util.List;

/**
 * A text box of the page, or a list to choose from if it has groups.
 *
 * @param usual what a blank stands for; or empty
 * @param style its classes in the style sheet
 */
public record Field(
        String name, String label, String value, String usual, List<Group> groups, String error, String style) {
    /** Options under a heading, which may be empty. */
    public record Group(String label, List<Item> options) {}

    public record Item(String value, String label) {}
}
