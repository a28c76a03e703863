package org.outfall.core.plugin;

import java.util.List;
import org.outfall.core.input.Wording;

/**
 * One jar of a plug-ins folder.
 *
 * @param version that of its manifest; or empty
 * @param methods the ids that it adds; none if it was skipped
 * @param problem why it was skipped; or empty
 */
public record Plugin(
        String file, boolean builtIn, String version, String sha256, List<String> methods, String problem) {
    public boolean isSkipped() {
        return !problem.isEmpty();
    }

    public String describe() {
        return Wording.oneLine("Skipped " + file + ": " + problem + ".");
    }
}
