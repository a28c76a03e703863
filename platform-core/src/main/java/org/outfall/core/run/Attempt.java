package org.outfall.core.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Problem;

/** A case with its calculation, or else with all that stands in the way of one. */
public record Attempt(Case prepared, @Nullable Calculation calculation, List<Problem> problems) {
    public static Attempt of(Case prepared) {
        try {
            return of(prepared, prepared.calculate());
        } catch (InputRefusedException e) {
            return new Attempt(prepared, null, e.problems());
        } catch (MethodFailedException e) {
            return new Attempt(
                    prepared, null, List.of(new Problem("method", "Method", String.valueOf(e.getMessage()))));
        }
    }

    public static Attempt of(Case prepared, Calculation calculation) {
        return new Attempt(prepared, calculation, List.of());
    }
}
