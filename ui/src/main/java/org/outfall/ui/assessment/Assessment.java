package org.outfall.ui.assessment;

import java.time.Instant;

/**
 * A saved case, as of its latest revision.
 *
 * @param headline its first leading figure, in words; or empty
 * @param reportNumber that of its issued report; or empty
 * @param complete false for an unfinished draft, which has no calculation
 */
public record Assessment(
        String id,
        String method,
        String methodTitle,
        String title,
        String reference,
        String headline,
        Status status,
        String reportNumber,
        int latest,
        boolean complete,
        boolean archived,
        Instant updatedAt) {
    public String path() {
        return "/assessments/" + id;
    }

    public String standing() {
        return complete ? status.label() : "Unfinished draft";
    }
}
