package org.outfall.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Operand;
import org.outfall.api.Series;
import org.outfall.api.Value;

/** One equation with an operand bound to each of its symbols. */
final class Evaluation {
    private final Equation equation;
    private final List<List<Value>> slots = new ArrayList<>();

    Evaluation(Equation equation, Operand[] operands) {
        this.equation = equation;
        List<String> symbols = equation.formula().symbols();
        if (operands.length != symbols.size()) {
            throw mismatch(operands);
        }
        for (String symbol : symbols) {
            Operand bound = Arrays.stream(operands)
                    .filter(operand -> operand.symbol().equals(symbol))
                    .findFirst()
                    .orElseThrow(() -> mismatch(operands));
            slots.add(bound instanceof Series series ? series.values() : List.of((Value) bound));
        }
    }

    private IllegalArgumentException mismatch(Operand[] operands) {
        return new IllegalArgumentException(
                "The equation for " + equation.quantity().id() + " takes "
                        + equation.formula().symbols() + " and is given "
                        + Arrays.stream(operands).map(Operand::symbol).toList());
    }

    List<List<Value>> slots() {
        return slots;
    }

    boolean hasEveryOperand() {
        return slots.stream().allMatch(values -> values.stream().allMatch(Value::isPresent));
    }

    double outcome() {
        double[][] numbers = new double[slots.size()][];
        Arrays.setAll(
                numbers,
                slot -> slots.get(slot).stream().mapToDouble(Value::number).toArray());
        return equation.formula().expression().evaluate(numbers) + 0.0; // turns −0 into 0
    }
}
