package org.outfall.oilwell;

import org.outfall.api.Option;

/** The wells of Table 3-5. */
enum WellType implements Option {
    AVERAGE("Average US well"),
    STRIPPER("Stripper well"),
    NON_STRIPPER("Non-stripper well"),
    OFFSHORE_PLATFORM("Offshore platform");

    private final String label;

    WellType(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
