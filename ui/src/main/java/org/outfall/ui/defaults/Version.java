package org.outfall.ui.defaults;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * One version of a method's defaults.
 *
 * @param made null for one that the plug-in brings
 * @param retirement why it was retired; or empty
 */
public record Version(
        String method, String name, String title, @Nullable Made made, String retirement) {
    /**
     * How the agency made it.
     *
     * @param effective null for a draft
     */
    public record Made(
            String basedOn,
            String content,
            String reason,
            @Nullable LocalDate effective,
            Instant at,
            String by) {}

    public boolean isDraft() {
        return made != null && made.effective == null;
    }

    public boolean isRetired() {
        return !retirement.isEmpty();
    }

    /** Tells whether an assessment may start from it, or move to it, today. */
    public boolean isOpen() {
        return !isRetired()
                && (made == null
                        || (made.effective != null && !made.effective.isAfter(LocalDate.now(ZoneId.systemDefault()))));
    }

    public String state() {
        return isDraft() ? "Draft" : isRetired() ? "Retired" : isOpen() ? "In effect" : "Not yet in effect";
    }

    public String path() {
        return "/defaults/" + method + "/" + name;
    }
}
