package org.outfall.louisiana;

import static java.util.Objects.requireNonNull;
import static org.outfall.api.Reason.because;
import static org.outfall.louisiana.Publication.BARRELS;
import static org.outfall.louisiana.Publication.MASSES;
import static org.outfall.louisiana.Publication.REPORT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outfall.api.Citation;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Series;
import org.outfall.api.TableParameter;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** How much of each waste a cell takes in one cycle, and Table D-2's sharing out of Waste 15. */
final class Masses {
    private static final Unit KG = Unit.of("kg");
    private static final Unit BBL = Unit.of("bbl");
    private static final NumberParameter MASS = NumberParameter.of("mass", "Mass in one cycle", "M_w", KG)
            .in(Range.above(0))
            .required();

    static final TableParameter OWN = TableParameter.of(
                    "waste_masses", "This facility’s waste", "waste", Waste.CODE, MASS)
            .help("A waste that is not listed keeps the report’s mass, scaled to the cell.");
    static final NumberParameter WASTE_15 = NumberParameter.of("waste15_barrels", "Waste 15 in one cycle", "V_15", BBL)
            .byDefault("255 bbl, scaled to the cell", Masses::usualBarrels);

    private static final Named ALLOCATION = Named.of("allocation", "Waste 15, shared out");
    private static final Citation TABLE = REPORT.at("Table D-2");
    private static final Quantity PUBLISHED_AREA =
            Quantity.of("published_area", "Area of the report’s cell", "A_0", Unit.of("m²"));
    private static final Equation SCALED = MASS.quantity().is("M_0 * A / A_0", MASSES.citation());
    private static final Equation WITH_WASTE_15 = Quantity.of(
                    "mass_with_15", "Mass with its share of Waste 15", "M_w", KG)
            .is("M_w + M_15", REPORT.at("Table F-5"));
    private static final Equation FACTOR =
            Quantity.of("factor", "W15 factor", "F", Unit.NONE).is("(p_DNR + p_company) / 2 / 100 * θ_s", TABLE);
    private static final Equation ALL_FACTORS = Quantity.of(
                    "waste15_factors", "Sum of the W15 factors", "F_all", Unit.NONE)
            .is("sum(F)", TABLE);
    private static final Equation SHARE =
            Quantity.of("barrels", "Barrels of Waste 15", "V", BBL).is("V_15 * F / F_all", BARRELS.citation());
    private static final Equation ADDED =
            Quantity.of("added", "Mass of Waste 15", "M_15", KG).is("V * w_15", TABLE);

    static final List<Equation> EQUATIONS = List.of(FACTOR, ALL_FACTORS, SHARE, ADDED, SCALED, WITH_WASTE_15);

    private Masses() {}

    /** The mass of each waste that has a limit. */
    static Map<Waste, Value> of(Worksheet sheet) {
        List<Waste> limited = Waste.ALL.stream()
                .filter(waste -> waste.isIn(sheet, "cell_contents"))
                .toList();
        Map<Waste, Value> own = own(sheet, limited);
        Map<Waste, Value> added = allocate(sheet, limited);
        boolean addWaste15 = sheet.isEntered(WASTE_15);
        if (!addWaste15 && !own.isEmpty()) {
            sheet.note(
                    "This facility’s own masses are taken to hold their Waste 15 already. Give its barrels to have it added.");
        }
        Map<Waste, Value> masses = new LinkedHashMap<>();
        for (Waste waste : limited) {
            Worksheet part = waste.part(sheet);
            Value mass = own.containsKey(waste)
                    ? part.choose(
                            MASS.quantity(), own.get(waste), because("It is this facility’s own.", MASSES.citation()))
                    : published(part, waste, addWaste15 ? "waste" : "total");
            masses.put(waste, addWaste15 ? part.compute(WITH_WASTE_15, mass, requireNonNull(added.get(waste))) : mass);
        }
        return masses;
    }

    private static Value published(Worksheet part, Waste waste, String column) {
        DefaultsRow row = part.row("cell_contents", waste.id());
        return isScaled(part)
                ? scale(
                        part,
                        SCALED,
                        row.value(column, Quantity.of("published_mass", "Mass in the report’s cell", "M_0", KG)))
                : row.value(column, MASS.quantity());
    }

    private static Value usualBarrels(Worksheet sheet) {
        return isScaled(sheet)
                ? scale(
                        sheet,
                        new Equation(WASTE_15.quantity(), SCALED.formula(), SCALED.citation()),
                        sheet.constant(Quantity.of("published_barrels", "Waste 15 in the report’s cell", "M_0", BBL)))
                : sheet.choose(
                        WASTE_15.quantity(),
                        sheet.constant(Quantity.of("published_barrels", "Waste 15 in the report’s cell", "M_0", BBL)),
                        because("The cell is the report’s.", TABLE));
    }

    private static boolean isScaled(Worksheet sheet) {
        return !sheet.value(Dispersion.AREA).is(sheet.constant(PUBLISHED_AREA));
    }

    private static Value scale(Worksheet sheet, Equation equation, Value published) {
        return sheet.compute(equation, published, sheet.value(Dispersion.AREA), sheet.constant(PUBLISHED_AREA));
    }

    private static Map<Waste, Value> own(Worksheet sheet, List<Waste> limited) {
        Map<Waste, Value> own = new HashMap<>();
        for (Worksheet row : sheet.rows(OWN)) {
            Waste waste = row.choice(Waste.CODE).option();
            if (!limited.contains(waste)) {
                row.refuse(
                        Waste.CODE,
                        "Code " + waste.id()
                                + " has no derived limit. Remove the row; give Waste 15 in barrels, to be shared among the others.");
            } else if (own.put(waste, row.value(MASS)) != null) {
                row.refuse(Waste.CODE, "Code " + waste.id() + " is listed twice. Give its whole mass in one row.");
            }
        }
        return own;
    }

    private static Map<Waste, Value> allocate(Worksheet sheet, List<Waste> wastes) {
        Map<Waste, Worksheet> rows = new LinkedHashMap<>();
        List<Value> factors = new ArrayList<>();
        for (Waste waste : wastes) {
            Worksheet row = sheet.addRow(ALLOCATION, waste.label());
            row.label(Named.of("waste", "Waste"), waste.label());
            DefaultsRow receipts = row.row("receipts", waste.id());
            factors.add(row.compute(
                    FACTOR,
                    receipts.value("dnr", Quantity.of("dnr", "Share of receipts, by the DNR", "p_DNR", Unit.of("%"))),
                    receipts.value(
                            "company",
                            Quantity.of("company", "Share of receipts, by a company", "p_company", Unit.of("%"))),
                    waste.solids(sheet)));
            rows.put(waste, row);
        }
        Value all = sheet.compute(ALL_FACTORS, new Series("F", factors));
        Value weight = sheet.row("wastes", "15")
                .value(
                        "barrel",
                        Quantity.of("waste15_weight", "Weight of a barrel of Waste 15", "w_15", Unit.of("kg/bbl")));
        Map<Waste, Value> added = new LinkedHashMap<>();
        rows.forEach((waste, row) -> added.put(
                waste,
                row.compute(ADDED, row.compute(SHARE, sheet.value(WASTE_15), factors.get(added.size()), all), weight)));
        return added;
    }
}
