package org.outfall.core.run;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Branch;

/** Listens to the comparisons that a calculator makes. */
final class Branches implements Listener {
    private final Set<Branch> heard = new LinkedHashSet<>();

    /** The values that went into each worksheet that is not kept. Testing one of its values tests them all. */
    private final IdentityHashMap<Scope, Set<Node.OfNumber>> behindScratch = new IdentityHashMap<>();

    @Override
    public void scratch(Scope scope) {
        behindScratch.put(scope, new LinkedHashSet<>());
    }

    @Override
    public void computed(Node.OfNumber value, Evaluation evaluation, boolean failed) {
        Set<Node.OfNumber> behind = behindScratch.get(value.scope());
        if (failed) {
            // Other operands might give a number where these give none.
            evaluation.operands().forEach(this::read);
        } else if (behind != null) {
            evaluation
                    .operands()
                    .filter(operand -> operand.scope() != value.scope())
                    .forEach(behind::add);
        }
    }

    @Override
    public void read(Node.OfNumber value) {
        Set<Node.OfNumber> behind = behindScratch.get(value.scope());
        if (behind != null) {
            behind.forEach(this::read);
        } else if (value.isPresent()) {
            heard.add(Branch.unchanged(value.id(), value.forWording()));
        }
    }

    @Override
    public void compared(
            Node.OfNumber value, Branch.Test test, Node.@Nullable OfNumber other, double limit, boolean held) {
        if (behindScratch.containsKey(value.scope()) || (other != null && behindScratch.containsKey(other.scope()))) {
            Stream.of(value, other).filter(Objects::nonNull).forEach(this::read);
        } else {
            heard.add(new Branch(value.id(), test, other == null ? null : other.id(), limit, held));
        }
    }

    List<Branch> list() {
        return List.copyOf(heard);
    }
}
