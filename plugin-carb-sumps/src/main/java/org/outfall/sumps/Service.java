package org.outfall.sumps;

import org.outfall.api.Option;

/** The crude that a sump holds. */
enum Service implements Option {
    HEAVY("Heavy"),
    LIGHT("Light");

    private final String label;

    Service(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
