package org.outfall.api;

import java.util.Arrays;
import java.util.List;

/** Any number of rows, whose columns are parameters. A column's condition reads the inputs outside the table. */
public final class TableParameter extends Parameter<TableParameter> {
    private final String rowName;
    private final List<Parameter<?>> columns;

    private TableParameter(Traits traits, String rowName, List<Parameter<?>> columns) {
        super(traits);
        this.rowName = rowName;
        this.columns = columns;
    }

    /**
     * Declares a table that may be left empty.
     *
     * @param rowName what one row is, in lower case, such as "sump"
     */
    public static TableParameter of(String id, String label, String rowName, Parameter<?>... columns) {
        if (Arrays.stream(columns).anyMatch(TableParameter.class::isInstance)) {
            throw new IllegalArgumentException("A column of " + id + " cannot be a table");
        }
        return new TableParameter(new Traits(id, label), rowName, List.of(columns));
    }

    /** What one row is. */
    public String rowName() {
        return rowName;
    }

    /** The columns, from left to right. */
    public List<Parameter<?>> columns() {
        return columns;
    }

    @Override
    TableParameter with(Traits changed) {
        return new TableParameter(changed, rowName, columns);
    }
}
