package org.outfall.core.run;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Traced;

/** The ids of many cells of one column, as a total uses them. Each is spelled out only when it is read. */
final class ColumnReferences extends AbstractList<String> implements RandomAccess {
    private static final int FEWEST = 8;

    private final String table;
    private final String column;
    private final int[] rows;

    private ColumnReferences(String table, String column, int[] rows) {
        this.table = table;
        this.column = column;
        this.rows = rows;
    }

    /** Null unless the steps are many, and all of one column in other rows. */
    static @Nullable List<String> of(List<? extends Traced> steps, Scope from) {
        if (steps.size() < FEWEST || !(Node.of(steps.get(0)).scope() instanceof Scope.Row first)) {
            return null;
        }
        String column = Node.of(steps.get(0)).step().id();
        int[] rows = new int[steps.size()];
        for (int i = 0; i < rows.length; i++) {
            Node node = Node.of(steps.get(i));
            if (!(node.scope() instanceof Scope.Row row)
                    || row == from
                    || !row.table().equals(first.table())
                    || !node.step().id().equals(column)) {
                return null;
            }
            rows[i] = row.number();
        }
        return new ColumnReferences(first.table().id(), column, rows);
    }

    @Override
    public String get(int index) {
        return table + "." + rows[index] + "." + column;
    }

    @Override
    public int size() {
        return rows.length;
    }
}
