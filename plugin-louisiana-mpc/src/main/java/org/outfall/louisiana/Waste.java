package org.outfall.louisiana;

import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The waste codes of section D. A spreadsheet turns 06 into 6, so both are accepted. */
record Waste(String id, String name) implements Option {
    static final List<Waste> ALL = List.of(
            new Waste("01", "Salt water"),
            new Waste("02", "Oil-based mud and cuttings"),
            new Waste("03", "Water-based mud and cuttings"),
            new Waste("04", "Workover and completion fluids"),
            new Waste("05", "Production pit sludge"),
            new Waste("06", "Production tank sludge"),
            new Waste("07", "Produced sands and solids"),
            new Waste("08", "Produced fresh water"),
            new Waste("09", "Rainwater"),
            new Waste("10", "Washout water"),
            new Waste("11", "Washout pit water"),
            new Waste("12", "Gas plant waste"),
            new Waste("13", "Basic sediment and water"),
            new Waste("14", "Pipeline test water"),
            new Waste("15", "Commercial facility waste"),
            new Waste("16", "Oil spill waste"),
            new Waste("50", "Salvageable hydrocarbons"),
            new Waste("99", "Other waste"));

    static final ChoiceParameter<Waste> CODE = ChoiceParameter.of("waste_code", "Waste code", ALL)
            .aliases("code", "waste", "waste type")
            .required();
    static final Quantity SOLIDS = Quantity.of("solids", "Share of solids", "θ_s", Unit.FRACTION);

    @Override
    public String label() {
        return id + " " + name;
    }

    @Override
    public List<String> aliases() {
        int number = Integer.parseInt(id);
        return List.of(String.valueOf(number), number + ".0", name);
    }

    boolean isIn(Worksheet sheet, String table) {
        return sheet.hasRow(table, id);
    }

    Worksheet part(Worksheet sheet) {
        return sheet.part("waste." + id, label());
    }

    Value solids(Worksheet sheet) {
        return part(sheet).row("wastes", id).value("solids", SOLIDS);
    }
}
