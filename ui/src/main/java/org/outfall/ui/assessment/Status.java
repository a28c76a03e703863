package org.outfall.ui.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;

/** Where a revision stands in its review. */
public enum Status {
    DRAFT("Draft"),
    SUBMITTED("Submitted"),
    RETURNED("Returned"),
    ISSUED("Issued"),
    /** A later revision has been issued. */
    SUPERSEDED("Superseded");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public boolean wasIssued() {
        return this == ISSUED || this == SUPERSEDED;
    }

    /** The status that an address names; null where it names none. */
    public static @Nullable Status named(String id) {
        List<String> ids = Arrays.stream(values()).map(Status::id).toList();
        if (!id.isEmpty() && !ids.contains(id)) {
            throw InputRefusedException.at("status", "status", Wording.unknown("status", id, ids));
        }
        return id.isEmpty() ? null : values()[ids.indexOf(id)];
    }
}
