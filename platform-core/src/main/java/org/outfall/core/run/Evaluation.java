package org.outfall.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Equation;
import org.outfall.api.Expression;
import org.outfall.api.Operand;
import org.outfall.api.Series;
import org.outfall.api.Value;

/** One equation with an operand bound to each of its symbols. Every step passes through here, so it uses plain loops. */
final class Evaluation {
    private final Equation equation;
    private final Operand[] bound;

    Evaluation(Equation equation, Operand[] operands) {
        this.equation = equation;
        List<String> symbols = equation.formula().symbols();
        if (operands.length != symbols.size()) {
            throw mismatch(operands);
        }
        bound = new Operand[operands.length];
        for (int i = 0; i < operands.length; i++) {
            int slot = symbols.get(i).equals(operands[i].symbol()) ? i : symbols.indexOf(operands[i].symbol());
            if (slot < 0 || bound[slot] != null) {
                throw mismatch(operands);
            }
            bound[slot] = operands[i];
        }
    }

    private IllegalArgumentException mismatch(Operand[] operands) {
        return new IllegalArgumentException("The equation for "
                + equation.quantity().id() + " takes " + equation.formula().symbols() + " and is given "
                + Arrays.stream(operands).map(Operand::symbol).toList());
    }

    Expression expression() {
        return equation.formula().expression();
    }

    int slots() {
        return bound.length;
    }

    List<Value> slot(int slot) {
        return bound[slot] instanceof Series series ? series.values() : List.of((Value) bound[slot]);
    }

    List<List<String>> references(Recorder recorder) {
        List<List<String>> references = new ArrayList<>(bound.length);
        for (int slot = 0; slot < bound.length; slot++) {
            references.add(recorder.references(slot(slot)));
        }
        return Collections.unmodifiableList(references);
    }

    Stream<Node.OfNumber> operands() {
        return IntStream.range(0, bound.length)
                .boxed()
                .flatMap(slot -> slot(slot).stream())
                .map(value -> (Node.OfNumber) Node.of(value));
    }

    /** Null if an operand has no number, and NaN if the equation gives none. */
    @Nullable
    Double outcome() {
        double[][] numbers = new double[bound.length][];
        for (int slot = 0; slot < bound.length; slot++) {
            List<Value> values = slot(slot);
            numbers[slot] = new double[values.size()];
            for (int i = 0; i < numbers[slot].length; i++) {
                Double number = Node.of(values.get(i)).step().number();
                if (number == null) {
                    return null;
                }
                numbers[slot][i] = number;
            }
        }
        return evaluate(expression(), numbers);
    }

    static double evaluate(Expression expression, double[][] numbers) {
        return expression.evaluate(numbers) + 0.0; // turns −0 into 0
    }
}
