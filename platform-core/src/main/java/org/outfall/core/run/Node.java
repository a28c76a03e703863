package org.outfall.core.run;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.outfall.api.Choice;
import org.outfall.api.Option;
import org.outfall.api.Qualifier;
import org.outfall.api.Text;
import org.outfall.api.Traced;
import org.outfall.api.Value;
import org.outfall.core.calculation.Branch;
import org.outfall.core.calculation.Step;

/** A recorded step as the calculator holds it. */
sealed interface Node extends Traced {
    Scope scope();

    Step step();

    static Node of(Traced traced) {
        if (traced instanceof Node node) {
            return node;
        }
        throw new IllegalArgumentException("Values must come from the worksheet, and " + traced + " does not");
    }

    /** How a step of another scope, or of the same, refers to this one. */
    default String referenceFrom(Scope from) {
        return scope().reference(step().id(), from);
    }

    record OfNumber(Scope scope, Step step, String symbol) implements Node, Value {
        @Override
        public boolean isPresent() {
            return step.number() != null;
        }

        @Override
        public double number() {
            scope.listener().ifPresent(listener -> listener.read(this));
            return forWording();
        }

        @Override
        public double forWording() {
            if (step.number() == null) {
                throw scope.noNumber(step);
            }
            return step.number();
        }

        @Override
        public boolean isAbove(Value other) {
            return compare(Branch.Test.ABOVE, (OfNumber) Node.of(other), other.forWording());
        }

        @Override
        public boolean isAbove(double limit) {
            return compare(Branch.Test.ABOVE, null, limit);
        }

        @Override
        public boolean isBelow(double limit) {
            return compare(Branch.Test.BELOW, null, limit);
        }

        private boolean compare(Branch.Test test, @Nullable OfNumber other, double limit) {
            boolean held = test.holds(forWording(), limit);
            if (scope.listener().isPresent()) {
                scope.listener().get().compared(this, test, other, limit, held);
            }
            return held;
        }

        /** Its id in the whole calculation. */
        String id() {
            return scope.reference(step.id(), null);
        }

        @Override
        public Qualifier qualifier() {
            return step.qualifier();
        }

        @Override
        public Value as(String other) {
            return new OfNumber(scope, step, other);
        }
    }

    record OfText(Scope scope, Step step) implements Node, Text {
        @Override
        public String value() {
            return requireNonNull(step.text());
        }
    }

    record OfChoice<T extends Option>(Scope scope, Step step, T option) implements Node, Choice<T> {
        @Override
        public String value() {
            return option.id();
        }
    }
}
