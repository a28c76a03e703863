package org.outfall.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Origin;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Working;

class UnitCheckTest {
    private static List<String> faults(String formula, String unit, boolean empirical) {
        Equation equation = Quantity.of("x", "X", "x", Unit.of(unit)).is(formula, new Citation("Here"));
        Map<String, String> units = Map.of(
                "M",
                "kg",
                "m",
                "g",
                "V",
                "L",
                "N",
                "sites",
                "D",
                "days/yr",
                "E",
                "kg/site-day",
                "A",
                "m²",
                "F",
                "fraction");
        List<Step> steps = new ArrayList<>();
        units.forEach((symbol, its) -> steps.add(step(symbol, its, null, List.of())));
        steps.add(step(
                "x",
                unit,
                formula,
                equation.formula().symbols().stream().map(List::of).toList()));
        UnitCheck check = new UnitCheck(List.of(empirical ? equation.empirical() : equation));
        check.add(new Calculation(
                null, List.of(), List.of(), List.of(), null, List.of(), List.of(), steps, List.of(), List.of(), null));
        return check.faults();
    }

    private static Step step(String id, String unit, String formula, List<List<String>> operands) {
        return new Step(
                new Working(id, id, "", "", id, unit, Origin.COMPUTED, formula, operands, null, List.of(), null),
                1.0,
                null,
                null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E * D * N          | kg/yr
            M + m / 1000       | kg
            1e6 * M / V        | mg/L
            sqrt(A) / 2        | m
            max(1, M) * F^F    | kg
            M * exp(-m / m)    | kg
            """)
    void passesWhatIsConsistent(String formula, String unit) {
        assertThat(faults(formula, unit, false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E * N              | kg/yr | a factor of 365
            M + m              | kg    | two terms
            100 * M / V        | mg/L  | a factor of
            M * V              | kg    | length^3
            ln(M)              | ''    | mass
            """)
    void namesWhatIsNotUnlessItIsDeclaredEmpirical(String formula, String unit, String cause) {
        assertThat(faults(formula, unit, false)).singleElement().asString().contains(formula, cause);
        assertThat(faults(formula, unit, true)).isEmpty();
    }
}
