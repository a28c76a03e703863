package org.outfall.louisiana;

import static org.outfall.louisiana.Publication.DISTANCE;
import static org.outfall.louisiana.Publication.METRES;
import static org.outfall.louisiana.Publication.MG_PER_M3;
import static org.outfall.louisiana.Publication.REPORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Step 2 of the residential scenario: the yearly mean at a distance, for each kg/yr that a cell emits. */
final class Dispersion {
    static final List<Double> BAND_EDGES = List.of(100.0, 1000.0);
    private static final List<String> CLASSES = List.of("a", "b", "c", "d", "e", "f");

    static final NumberParameter AREA = Publication.positive("cell_area", "Area of the treatment cell", "A", "m²");
    static final NumberParameter SETBACK_GIVEN = NumberParameter.of(
                    "setback", "Setback, from the cell’s edge", "s", METRES)
            .byDefault();
    static final NumberParameter WIND_SPEED = Publication.positive("wind_speed", "Mean wind speed", "u", "m/s");
    static final NumberParameter TOWARDS = Publication.positive(
            "wind_fraction", "Share of the year that the wind blows towards the resident", "P", "fraction");
    static final NumberParameter DECAY_RATE = NumberParameter.of("decay_rate", "Decay rate in air", "k", Unit.of("1/s"))
            .in(Range.between(0, 1))
            .byDefault();
    static final List<NumberParameter> FREQUENCIES = CLASSES.stream()
            .map(name -> NumberParameter.of(
                            "stability_" + name,
                            "Frequency of stability class " + name.toUpperCase(Locale.ROOT),
                            "f_j",
                            Unit.FRACTION)
                    .byDefault())
            .toList();

    private static final Unit PER_EMISSION = Unit.of("mg/m³ per kg/yr");
    private static final Equation RECEPTOR = Quantity.of(
                    "receptor_distance", "Distance from the cell’s centre", "x", METRES)
            .is("s + sqrt(A) / 2", DISTANCE.citation());
    private static final Equation DECAY = Quantity.of("decay", "Share that has not decayed", "D", Unit.FRACTION)
            .is("exp(-k * x / u)", REPORT.at("residential Eq. 3"));
    private static final Equation SPREAD = Quantity.of("sigma", "Vertical dispersivity", "σ_j", METRES)
            .is("a * x^b + c", REPORT.at("residential Eq. 4"))
            .empirical();
    private static final Equation OF_CLASS = Quantity.of(
                    "concentration", "Concentration for each kg/yr", "C_j", PER_EMISSION)
            .is(
                    "1000 * 16 / (2 * pi * x) * 2 * (1000 / (365 * 86400)) * D * P / (u * σ_j * sqrt(2 * pi))",
                    REPORT.at("residential Eq. 2"));
    private static final Equation WEIGHTED = Quantity.of("weighted", "Weighted by its frequency", "C_f", PER_EMISSION)
            .is("f_j * C_j", REPORT.at("residential Eq. 5"));
    private static final Equation MEAN = Quantity.of(
                    "unit_concentration", "Yearly mean for each kg/yr", "χ", PER_EMISSION)
            .is("sum(C_f)", REPORT.at("residential Eq. 5"));
    private static final Equation OF_EMISSION = Quantity.of(
                    "receptor_concentration", "Concentration at the resident", "C_avg", MG_PER_M3)
            .is("χ * Q", REPORT.at("residential Eq. 2"));

    static final List<Equation> EQUATIONS = List.of(RECEPTOR, DECAY, SPREAD, OF_CLASS, WEIGHTED, MEAN, OF_EMISSION);

    private Dispersion() {}

    static void checkFrequencies(Worksheet sheet) {
        double total = FREQUENCIES.stream()
                .mapToDouble(frequency -> sheet.value(frequency).number())
                .sum();
        if (Math.abs(total - 1) > 1e-6) {
            List<NumberParameter> entered =
                    FREQUENCIES.stream().filter(sheet::isEntered).toList();
            (entered.isEmpty() ? FREQUENCIES : entered)
                    .forEach(frequency -> sheet.refuse(
                            frequency,
                            "The six stability frequencies add up to " + Figures.precise(total)
                                    + ", with the defaults of any left blank. Give six that add up to 1."));
        }
    }

    static Value distance(Worksheet sheet, Value setback) {
        return sheet.compute(RECEPTOR, setback.as("s"), sheet.value(AREA));
    }

    static Value perEmission(Worksheet sheet, Value distance) {
        Value x = distance.as("x");
        String band = x.isBelow(BAND_EDGES.get(0)) ? "near" : x.isAbove(BAND_EDGES.get(1)) ? "far" : "middle";
        Value decay = sheet.compute(DECAY, sheet.value(DECAY_RATE), x, sheet.value(WIND_SPEED));
        List<Value> weighted = new ArrayList<>();
        for (String name : CLASSES) {
            Worksheet part = sheet.part("stability." + name, "Class " + name.toUpperCase(Locale.ROOT));
            DefaultsRow curve = part.row("pasquill_gifford", band, name);
            Value sigma = part.compute(SPREAD, constant(curve, "a"), x, constant(curve, "b"), constant(curve, "c"));
            Value concentration =
                    part.compute(OF_CLASS, x, decay, sheet.value(TOWARDS), sheet.value(WIND_SPEED), sigma);
            weighted.add(part.compute(WEIGHTED, sheet.value(FREQUENCIES.get(weighted.size())), concentration));
        }
        return sheet.compute(MEAN, new Series("C_f", weighted));
    }

    static Value concentration(Worksheet sheet, Value distance, Value emission) {
        return sheet.compute(OF_EMISSION, perEmission(sheet, distance), emission.as("Q"));
    }

    private static Value constant(DefaultsRow curve, String name) {
        return curve.value(name, Quantity.of(name, "Constant " + name, name, Unit.NONE));
    }
}
