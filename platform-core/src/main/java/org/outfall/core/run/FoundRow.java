package org.outfall.core.run;

import java.util.List;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Named;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Text;
import org.outfall.api.Value;
import org.outfall.core.calculation.Origin;
import org.outfall.core.defaults.Datum;
import org.outfall.core.defaults.DefaultsTable;

/** A row of a defaults table that a worksheet has found. */
record FoundRow(Run run, Recorder recorder, DefaultsTable table, DefaultsTable.Row row, List<Text> keys)
        implements DefaultsRow {
    @Override
    public Value value(String column, Quantity quantity) {
        return run.recordDefault(
                recorder, quantity, how(), cell(column), table.column(column).unit());
    }

    @Override
    public <T extends Option> Choice<T> choice(String column, ChoiceParameter<T> parameter) {
        return recorder.choice(parameter, how(), optionFor(parameter, cell(column)));
    }

    @Override
    public Text text(String column, Named name) {
        return recorder.text(name, how(), cell(column).text());
    }

    private Recorder.How how() {
        return recorder.because(Origin.DEFAULT, recorder.explains() ? table.reason() : null, keys, row.citation());
    }

    Datum cell(String column) {
        Datum cell = row.cells().get(column);
        if (cell == null) {
            throw new IllegalArgumentException("The defaults table " + table.id() + " has no " + column + " for "
                    + keys.stream().map(Text::value).toList());
        }
        return cell;
    }

    static <T extends Option> T optionFor(ChoiceParameter<T> parameter, Datum datum) {
        return parameter
                .option(datum.text())
                .orElseThrow(() -> new IllegalArgumentException(
                        "The defaults give \"" + datum.text() + "\" for " + parameter + ", which is not an option"));
    }
}
