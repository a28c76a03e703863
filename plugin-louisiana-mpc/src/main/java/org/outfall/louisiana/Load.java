package org.outfall.louisiana;

import static org.outfall.api.Reason.because;
import static org.outfall.louisiana.Publication.KG_PER_YEAR;
import static org.outfall.louisiana.Publication.METRES;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.SETBACK;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outfall.api.Chart;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The forward run: what a given emission does to the resident, and how far away that resident would have to be. */
final class Load {
    static final NumberParameter EMISSION = NumberParameter.of(
                    "emission_rate", "Benzene emitted by one waste", "Q", KG_PER_YEAR)
            .help(
                    "Give it for the resident’s concentration and risk, and the setback that this load needs. The air limit is for each waste alone.");

    private static final int FARTHEST = 100_000;
    private static final int POINTS_ON_THE_CURVE = 40;
    private static final Quantity NEEDED = Quantity.of("setback_needed", "Setback that the load needs", "s", METRES);
    private static final Equation RISK = Quantity.of("cancer_risk", "Lifetime cancer risk", "ILCR", Unit.NONE)
            .is("TR * C_avg / C_a", REPORT.at("residential Eq. 1, solved for the risk"));

    static final List<Equation> EQUATIONS = List.of(RISK);

    private final Worksheet sheet;
    private final Resident resident;
    private final Value emission;

    private Load(Worksheet sheet, Resident resident, Value emission) {
        this.sheet = sheet;
        this.resident = resident;
        this.emission = emission;
    }

    /** Runs the load if one is given, and returns the chart of it or else of the allowable emission. */
    static Chart of(Worksheet sheet, Resident resident) {
        Load load = new Load(sheet, resident, sheet.entered(EMISSION).orElse(resident.allowable()));
        return load.chart(sheet.isEntered(EMISSION) ? load.run() : 0);
    }

    private int run() {
        Value concentration = Dispersion.concentration(sheet, resident.distance(), emission);
        Value risk = sheet.compute(RISK, sheet.value(Resident.TARGET), concentration, resident.airLimit());
        boolean above = concentration.isAbove(resident.airLimit());
        sheet.conclude(
                "An emission of {} gives the resident {}, which is " + (above ? "above" : "within")
                        + " the air limit, and a lifetime cancer risk of {}.",
                emission,
                concentration,
                risk);
        if (above && !emission.isAbove(resident.allowable())) {
            sheet.conclude("The load is no more than the allowable emission, which was rounded up (ruling LA-R2).");
        }
        sheet.headline("Cancer risk of this load", risk);
        if (!isMetFrom(FARTHEST)) {
            sheet.notApplicable(
                    NEEDED,
                    because(
                            "No setback within 100 km meets the air limit for this load.",
                            SETBACK.citation(),
                            emission));
            return 0;
        }
        int tooNear = -1;
        int enough = FARTHEST;
        while (enough - tooNear > 1) {
            int middle = (tooNear + enough) / 2;
            if (isMetFrom(middle)) {
                enough = middle;
            } else {
                tooNear = middle;
            }
        }
        Value needed = sheet.found(
                NEEDED,
                enough,
                because(
                        "Found by running the dispersion model, halving the range each time. It is run forward below.",
                        SETBACK.citation(),
                        emission,
                        resident.airLimit()));
        Worksheet check = sheet.part("at_setback", "At that setback");
        Dispersion.concentration(check, Dispersion.distance(check, needed), emission);
        sheet.conclude("That load needs a setback of {}.", needed);
        return enough;
    }

    /** The concentration falls within each band of Table F-3, but may step up where the next begins. */
    private boolean isMetFrom(int setback) {
        Worksheet scratch = sheet.scratch();
        double distance = Dispersion.distance(scratch, trial(scratch, setback)).number();
        DoubleStream beyond =
                Dispersion.BAND_EDGES.stream().mapToDouble(edge -> edge + 1e-6).filter(start -> start > distance);
        return DoubleStream.concat(DoubleStream.of(distance), beyond).allMatch(x -> {
            Worksheet at = sheet.scratch();
            return !Dispersion.concentration(at, trial(at, x), emission).isAbove(resident.airLimit());
        });
    }

    private static Value trial(Worksheet scratch, double metres) {
        return scratch.found(NEEDED, metres, because("A trial.", SETBACK.citation()));
    }

    private Chart chart(int needed) {
        double given = sheet.value(Dispersion.SETBACK_GIVEN).forWording();
        double farthest = Math.max(400, 1.5 * Math.max(given, needed));
        List<Chart.Point> curve = DoubleStream.concat(
                        IntStream.rangeClosed(0, POINTS_ON_THE_CURVE)
                                .mapToDouble(i -> farthest * i / POINTS_ON_THE_CURVE),
                        DoubleStream.of(given))
                .sorted()
                .distinct()
                .mapToObj(metres -> {
                    Worksheet at = sheet.scratch();
                    Value setback = trial(at, metres);
                    return new Chart.Point(
                            metres == given ? "The resident" : "",
                            setback,
                            Dispersion.concentration(at, Dispersion.distance(at, setback), emission));
                })
                .toList();
        return new Chart.Plot(
                "Benzene in the air, from " + Figures.precise(emission.forWording()) + " kg/yr",
                "Distance from the cell’s edge",
                "Yearly mean",
                curve,
                true,
                List.of(new Chart.Bar("Air limit", resident.airLimit())));
    }
}
