package org.outfall.epa;

import org.outfall.api.Option;

/** The media that receive a release. */
public enum Destination implements Option {
    AIR("Air"),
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
