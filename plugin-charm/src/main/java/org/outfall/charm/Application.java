package org.outfall.charm;

import org.outfall.api.Option;

/** The application groups of section 2. */
enum Application implements Option {
    PRODUCTION("Production"),
    INJECTION("Water injection"),
    DRILLING("Drilling"),
    CEMENTING_MIXWATER("Cementing, in mixwater"),
    CEMENTING_SPACER("Cementing, in spacer fluid"),
    CLEANING("Surface or well cleaning"),
    COMPLETION("Completion or workover"),
    SQUEEZE("Squeeze treatment"),
    HYDROTEST("Hydrotest");

    private final String label;

    Application(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    boolean leavesInProducedWater() {
        return this == PRODUCTION || this == INJECTION;
    }

    /** Discharged in batches alone, and so too briefly to reach the sediment. */
    boolean isBatchwise() {
        return !leavesInProducedWater() && this != DRILLING;
    }

    boolean isPartlyRetained() {
        return this == INJECTION || this == COMPLETION || this == SQUEEZE || this == HYDROTEST;
    }
}
