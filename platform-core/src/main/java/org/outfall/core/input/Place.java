package org.outfall.core.input;

import org.jspecify.annotations.Nullable;
import org.outfall.api.Named;
import org.outfall.api.Parameter;
import org.outfall.api.TableParameter;

/** Where an input stands: outside any table, or in one row of one. */
public record Place(@Nullable TableParameter table, int row) {
    public static final Place TOP = new Place(null, 0);

    public String field(String id) {
        return table == null ? id : table.id() + "." + row + "." + id;
    }

    public String words(String label) {
        return table == null ? label : table.label() + ", row " + row + ", " + label;
    }

    public Problem problem(Named input, String message) {
        return new Problem(field(input.id()), words(input.label()), message);
    }

    public Problem missing(Parameter<?> input) {
        String message = "This is required. Give " + Wording.accepted(input) + ".";
        return new Problem(field(input.id()), words(input.label()), message, true);
    }
}
