package org.outfall.sumps;

import static org.outfall.sumps.Inputs.CARRIED_OVER;
import static org.outfall.sumps.Inputs.SUMPS;

import java.util.ArrayList;
import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Worksheet;

/** Organic gases that evaporate from oil field sumps, from single sumps up to an inventory. */
public final class SumpsMethod implements Method {
    @Override
    public String id() {
        return "carb-sumps";
    }

    @Override
    public String title() {
        return "Oil field sumps and pits";
    }

    @Override
    public String question() {
        return "How much organic gas evaporates from these oil field sumps, by facility, county and air basin?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "The method estimates reactive organic gases (ROG) and total organic gases (TOG) from sumps and pits that separate oil, water and sand in oil production.",
                "Its factors come from field tests by Rockwell and by the Air Resources Board, and are taken to represent sumps in California.",
                "A factor applies to the whole liquid surface, not only where oil can be seen. It does not vary with temperature, and emissions are even through the year.");
    }

    @Override
    public List<Reference> references() {
        return List.of(Publication.CARB);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return Inputs.GROUPS;
    }

    @Override
    public List<Equation> equations() {
        return Equation.all(Sump.EQUATIONS, Emissions.EQUATIONS, Totals.EQUATIONS, Baseline.EQUATIONS);
    }

    @Override
    public List<Remark> remarks() {
        return Publication.REMARKS;
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("1993");
    }

    @Override
    public List<String> examples() {
        return List.of("kern-facility", "district-survey", "inventory-1991");
    }

    @Override
    public void calculate(Worksheet sheet) {
        if (!sheet.isEntered(SUMPS) && !sheet.isEntered(CARRIED_OVER)) {
            sheet.refuse(SUMPS, "There is nothing to total. Give at least one sump, or one carried-over estimate.");
            return;
        }
        Emissions.Factors factors = Emissions.Factors.of(sheet.section("Conversions"));
        Gazetteer places = new Gazetteer(sheet);
        List<Source> sources = new ArrayList<>();
        sheet.rows(SUMPS).forEach(row -> Sump.of(row, places, factors).ifPresent(sources::add));
        sheet.rows(CARRIED_OVER).forEach(row -> sources.add(CarriedOver.of(row, places, factors)));
        CarriedOver.warnOfDoubleCounting(sheet, sources);

        Totals totals = Totals.of(sheet.section("Totals"), sources, factors);
        Inventory.record(sheet.section("Inventory"), sources);
        Baseline.compare(sheet.section("The 1991 inventory"), totals.byCounty());
        Conclusion.draw(sheet, sources, totals);
    }
}
