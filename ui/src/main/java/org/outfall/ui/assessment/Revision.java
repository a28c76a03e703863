package org.outfall.ui.assessment;

import java.time.Instant;

/** What a history shows of one save. */
public record Revision(
        int number,
        Instant savedAt,
        String savedBy,
        Status status,
        String title,
        String headline,
        String pluginVersion,
        String defaultsVersion,
        boolean complete) {}
