package org.outfall.oilwell;

import org.outfall.api.Option;

/** The media that receive a release. */
enum Destination implements Option {
    WATER("Water"),
    LAND("Land"),
    INCINERATION("Incineration"),
    DEEP_WELL_INJECTION("Deep well injection");

    private final String label;

    Destination(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
