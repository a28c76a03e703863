package org.outfall.sumps;

import org.outfall.api.Option;

/** The stage of separation that a sump serves. */
enum SumpType implements Option {
    PRIMARY("Primary"),
    SECONDARY("Secondary"),
    TERTIARY("Tertiary");

    private final String label;

    SumpType(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
