package org.outfall.core.run;

import java.util.List;
import java.util.OptionalDouble;
import org.outfall.core.calculation.Finding;
import org.outfall.core.calculation.Step;

/** The steps of a run outside its tables, with their values but not their working, and its findings. */
public record Figured(List<Step> steps, List<Finding> findings) {
    /** The number of a step; empty if it was not taken, or has none. */
    public OptionalDouble number(String id) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step.id().equals(id)) {
                return step.number() == null ? OptionalDouble.empty() : OptionalDouble.of(step.number());
            }
        }
        return OptionalDouble.empty();
    }
}
