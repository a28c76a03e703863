package org.outfall.oilwell;

import org.outfall.api.Option;

/** The fluid that an injection concentration refers to. */
enum Medium implements Option {
    OIL("Oil"),
    WATER("Water");

    private final String label;

    Medium(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
