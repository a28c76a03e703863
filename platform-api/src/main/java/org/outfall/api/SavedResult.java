package org.outfall.api;

import java.util.List;

/**
 * A result of a saved assessment, which can be the input of another. See {@link NumberParameter#fromSaved}.
 *
 * @param alongside other results that the assessment must have, to be of the right kind
 */
public record SavedResult(String method, String result, List<String> alongside) {
    public SavedResult {
        alongside = List.copyOf(alongside);
    }
}
