package org.outfall.epa;

import java.util.function.Function;
import org.outfall.api.NumberParameter;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** A value in the typical case and in the worst. */
public record Estimates(Value typical, Value worst) {
    /** Works out both cases, the typical one first. */
    public static Estimates of(Function<Estimate, Value> work) {
        return new Estimates(work.apply(Estimate.TYPICAL), work.apply(Estimate.WORST));
    }

    /** One value for both cases. */
    public static Estimates both(Value value) {
        return new Estimates(value, value);
    }

    /** Reads a parameter for each case. */
    public static Estimates read(Worksheet sheet, NumberParameter typical, NumberParameter worst) {
        return new Estimates(sheet.value(typical), sheet.value(worst));
    }

    /** The value of one case. */
    public Value in(Estimate estimate) {
        return estimate == Estimate.TYPICAL ? typical : worst;
    }
}
