package org.outfall.epa;

import org.outfall.api.Option;

/** Where an activity takes place. It settles the model of evaporation, and the ventilation. */
public enum Setting implements Option {
    OUTDOORS,
    INDOORS;

    @Override
    public String label() {
        return this == INDOORS ? "Indoors" : "Outdoors";
    }
}
