package org.outfall.oilwell;

import org.outfall.api.Option;

/** Where a well stands. */
enum Location implements Option {
    ONSHORE("Onshore"),
    OFFSHORE("Offshore");

    private final String label;

    Location(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
