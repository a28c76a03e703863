package org.outfall.louisiana;

import static org.outfall.louisiana.Publication.KG_PER_YEAR;
import static org.outfall.louisiana.Publication.MG_PER_M3;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.ROUNDED_EMISSION;
import static org.outfall.louisiana.Publication.WIND;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Operand;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Steps 1 and 2 of the residential scenario: from a target risk to the benzene that a cell may emit. */
record Resident(Value airLimit, Value distance, Value allowable) {
    static final NumberParameter TARGET = Publication.positive("target_risk", "Target risk", "TR", "")
            .in(Range.above(0).upTo(1));
    static final NumberParameter YEARS = Publication.positive("exposure_years", "Years of exposure", "ED", "yr");
    private static final NumberParameter WEIGHT = Publication.positive("body_weight", "Body weight", "BW", "kg");
    private static final NumberParameter LIFETIME =
            Publication.positive("averaging_years", "Averaging time", "AT", "yr");
    private static final NumberParameter DAYS = Publication.positive(
                    "exposure_days", "Days of exposure", "EF", "days/yr")
            .in(Range.above(0).upTo(365));
    private static final NumberParameter BREATHING =
            Publication.positive("inhalation_rate", "Inhalation rate", "IR", "m³/day");
    private static final NumberParameter SLOPE =
            Publication.positive("slope_factor", "Cancer slope factor", "SF", "kg-day/mg");

    static final ParameterGroup GROUP =
            ParameterGroup.defaults("The resident", TARGET, YEARS, WEIGHT, LIFETIME, DAYS, BREATHING, SLOPE);

    private static final Equation AIR_LIMIT = Quantity.of("air_limit", "Limit in the resident’s air", "C_a", MG_PER_M3)
            .is("TR * BW * AT * 365 / (ED * EF * IR * SF)", REPORT.at("residential Eq. 1"));
    private static final Equation EXACT = Quantity.of(
                    "allowable_emission_exact", "Allowable emission, before rounding", "E", KG_PER_YEAR)
            .is("C_a / χ", REPORT.at("residential step 2"));
    private static final Equation ALLOWABLE = Quantity.of(
                    "allowable_emission", "Allowable emission", "E_bz", KG_PER_YEAR)
            .is("round(E / 10^(floor(log10(E)) - 2)) * 10^(floor(log10(E)) - 2)", ROUNDED_EMISSION.citation())
            .empirical();

    static final List<Equation> EQUATIONS = List.of(AIR_LIMIT, EXACT, ALLOWABLE);

    static Resident of(Worksheet sheet) {
        Dispersion.checkFrequencies(sheet);
        if (sheet.value(YEARS).isAbove(sheet.value(LIFETIME))) {
            sheet.warn("The years of exposure are more than the averaging time, which stands for a whole life.");
        }
        Value limit = sheet.compute(
                AIR_LIMIT,
                Stream.of(TARGET, WEIGHT, LIFETIME, YEARS, DAYS, BREATHING, SLOPE)
                        .map(sheet::value)
                        .toArray(Operand[]::new));
        Value distance = Dispersion.distance(sheet, sheet.value(Dispersion.SETBACK_GIVEN));
        if (sheet.value(Dispersion.SETBACK_GIVEN).forWording() < distance.forWording() / 2) {
            sheet.warn(
                    "The resident is nearer to the cell than half its width. The model takes the cell as a point, which suits that badly.");
        }
        if (!sheet.isEntered(Dispersion.WIND_SPEED)) {
            sheet.mention(WIND);
        }
        return new Resident(
                limit,
                distance,
                sheet.compute(ALLOWABLE, sheet.compute(EXACT, limit, Dispersion.perEmission(sheet, distance))));
    }
}
