package org.outfall.core.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Datum;

/** A number that a calculation starts from, and that an analysis can change. */
public final class Factor {
    private final Step step;
    private final String label;
    private final Range range;
    private final Source source;

    /** Where a run gets the number. */
    sealed interface Source {}

    record Input(String id) implements Source {}

    record Cell(String table, int row, String column) implements Source {}

    /** Every entered cell of a column, times the factor. */
    record Column(String table, String column) implements Source {}

    /** One value of the defaults, and the ids of the first steps that read it. */
    record Default(Datum datum, List<String> readers) implements Source {}

    Factor(Step step, String label, Range range, Source source) {
        this.step = step;
        this.label = label;
        this.range = range;
        this.source = source;
    }

    /** That of its first step; for a whole column, {@code table.column}. */
    public String id() {
        return source instanceof Column column ? column.table + "." + column.column : step.id();
    }

    /** Tells whether it is known by this id. A default goes by each step that reads it. */
    public boolean isNamed(String id) {
        return id().equals(id) || (source instanceof Default shared && shared.readers.contains(id));
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return source instanceof Column ? Unit.NONE : Unit.of(step.working().unit());
    }

    /** What it is in the assessment. */
    public double value() {
        return source instanceof Column ? 1 : requireNonNull(step.number());
    }

    /** The values that the method accepts for it. */
    public Range range() {
        return range;
    }

    public boolean isDefault() {
        return source instanceof Default;
    }

    public boolean isColumn() {
        return source instanceof Column;
    }

    public boolean isCell() {
        return source instanceof Cell;
    }

    /** Tells whether it changes a cell that the other changes too. */
    public boolean overlaps(Factor other) {
        return id().equals(other.id()) || isWithin(other) || other.isWithin(this);
    }

    private boolean isWithin(Factor other) {
        return source instanceof Cell cell && other.source.equals(new Column(cell.table, cell.column));
    }

    Source source() {
        return source;
    }
}
