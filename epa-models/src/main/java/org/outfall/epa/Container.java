package org.outfall.epa;

import org.outfall.api.Option;

/** The kinds of transport container that the models tell apart. */
public enum Container implements Option {
    BOTTLE("Bottle"),
    SMALL("Small container"),
    DRUM("Drum"),
    TOTE("Tote"),
    TANK_TRUCK("Tank truck"),
    RAIL_CAR("Rail car");

    private final String label;

    Container(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
