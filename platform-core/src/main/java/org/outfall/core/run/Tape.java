package org.outfall.core.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Expression;
import org.outfall.api.Value;
import org.outfall.core.calculation.Branch;
import org.outfall.core.calculation.Step;
import org.outfall.core.defaults.Datum;

/**
 * The equations and comparisons of one run that depend on some factors. Played with other values, it gives bit for bit
 * what the method would, for as long as each comparison comes out the same.
 */
final class Tape implements Listener {
    private static final int LONGEST = 100_000;

    private final List<Factor> factors;
    private final double[] recordedAt;
    private final Map<String, Integer> factorOfId = new HashMap<>();
    private final IdentityHashMap<Datum, Integer> factorOfDatum = new IdentityHashMap<>();

    /** Each number is an array of one, so that an equation's slots can point at it for good. */
    private final double[][] inputs;

    private final IdentityHashMap<Step, double[]> numbers = new IdentityHashMap<>();

    /** Each does its work, and tells whether the tape still holds. */
    private final List<BooleanSupplier> actions = new ArrayList<>();

    private boolean playable = true;

    Tape(List<Factor> factors, double[] values) {
        this.factors = factors;
        this.recordedAt = values.clone();
        inputs = new double[values.length][1];
        for (int i = 0; i < values.length; i++) {
            if (factors.get(i).source() instanceof Factor.Default shared) {
                factorOfDatum.put(shared.datum(), i);
            } else {
                factorOfId.put(factors.get(i).id(), i);
            }
        }
    }

    /** Tells whether it was recorded whole. */
    boolean isPlayable() {
        return playable;
    }

    /** Plays it, and tells whether the method would have gone the same way. */
    boolean play(double[] values) {
        for (int i = 0; i < values.length; i++) {
            inputs[i][0] = values[i];
        }
        for (int i = 0; i < actions.size(); i++) {
            if (!actions.get(i).getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Where the number of a step stands after each play. */
    double[] numberOf(Step step) {
        double[] varying = numbers.get(step);
        return varying != null ? varying : new double[] {requireNonNullElse(step.number(), Double.NaN)};
    }

    @Override
    public void entered(Node.OfNumber value) {
        Integer own = factorOfId.get(value.id());
        Integer column = value.scope() instanceof Scope.Row row
                ? factorOfId.get(row.table().id() + "." + value.step().id())
                : null;
        if (own != null) {
            numbers.put(value.step(), inputs[own]);
        } else if (column != null && value.isPresent() && factors.get(column).isColumn()) {
            // A cell is known unscaled only where its factor is 1.
            playable &= recordedAt[column] == 1;
            double unscaled = value.forWording();
            double[] factor = inputs[column];
            derive(value, () -> unscaled * factor[0]);
        }
    }

    @Override
    public void defaulted(Node.OfNumber value, Datum datum) {
        Integer factor = factorOfDatum.get(datum);
        if (factor != null) {
            numbers.putIfAbsent(value.step(), inputs[factor]);
        }
    }

    @Override
    public void peeked(Datum datum) {
        Integer factor = factorOfDatum.get(datum);
        if (factor != null) {
            double[] input = inputs[factor];
            double recorded = recordedAt[factor];
            add(() -> input[0] == recorded);
        }
    }

    @Override
    public void computed(Node.OfNumber value, Evaluation evaluation, boolean failed) {
        if (failed) {
            evaluation.operands().forEach(this::read);
        } else if (playable
                && value.isPresent()
                && !varies(value)
                && evaluation.operands().anyMatch(this::varies)) {
            double[][] slots = new double[evaluation.slots()][];
            Arrays.setAll(slots, slot -> gathered(evaluation.slot(slot)));
            Expression expression = evaluation.expression();
            derive(value, () -> Evaluation.evaluate(expression, slots));
        }
    }

    private double[] gathered(List<Value> values) {
        double[][] sources =
                values.stream().map(value -> numberOf(Node.of(value).step())).toArray(double[][]::new);
        if (sources.length == 1) {
            return sources[0];
        }
        double[] series = new double[sources.length];
        add(() -> {
            Arrays.setAll(series, i -> sources[i][0]);
            return true;
        });
        return series;
    }

    @Override
    public void chosen(Node.OfNumber value, Node.OfNumber from) {
        if (varies(from)) {
            numbers.putIfAbsent(value.step(), numberOf(from.step()));
        }
    }

    @Override
    public void read(Node.OfNumber value) {
        if (value.isPresent()) {
            compared(value, Branch.Test.UNCHANGED, null, value.forWording(), true);
        }
    }

    @Override
    public void compared(
            Node.OfNumber value, Branch.Test test, Node.@Nullable OfNumber other, double limit, boolean held) {
        if (varies(value) || (other != null && varies(other))) {
            double[] number = numberOf(value.step());
            double[] against = other == null ? new double[] {limit} : numberOf(other.step());
            add(() -> test.holds(number[0], against[0]) == held);
        }
    }

    private boolean varies(Node.OfNumber value) {
        return numbers.containsKey(value.step());
    }

    private void derive(Node.OfNumber value, DoubleSupplier how) {
        if (playable) {
            double[] number = new double[1];
            numbers.put(value.step(), number);
            add(() -> {
                number[0] = how.getAsDouble();
                return Double.isFinite(number[0]);
            });
        }
    }

    private void add(BooleanSupplier action) {
        playable &= actions.size() < LONGEST;
        if (playable) {
            actions.add(action);
        }
    }
}
