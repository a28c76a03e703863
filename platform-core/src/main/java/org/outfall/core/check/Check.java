package org.outfall.core.check;

import java.util.List;
import java.util.function.Supplier;
import org.outfall.core.run.MethodFailedException;

/**
 * One thing that must hold of a method.
 *
 * @param probe lists what is wrong; nothing if the check passes
 */
public record Check(String name, Supplier<List<String>> probe) {

    /** Runs the probe. If that ends in an exception, the exception is the fault. */
    public List<String> faults() {
        try {
            return probe.get();
        } catch (RuntimeException e) {
            return List.of(MethodFailedException.messageOf(e));
        }
    }
}
