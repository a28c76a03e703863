package org.outfall.fragrance;

import org.outfall.api.Option;

/** The activities that give off vapour, each with the number of its release and the letter of its exposure. */
enum Activity implements Option {
    CONTAINER_CLEANING("Cleaning containers", "2", "B"),
    UNLOADING("Unloading", "3", "A"),
    MIXING("Mixing", "4", ""),
    SAMPLING("Sampling", "6", "C"),
    EQUIPMENT_CLEANING("Cleaning equipment", "8", "D"),
    PACKAGING("Packaging", "9", "E");

    private final String label;
    final String release;
    final String exposure;

    Activity(String label, String release, String exposure) {
        this.label = label;
        this.release = release;
        this.exposure = exposure;
    }

    @Override
    public String label() {
        return label;
    }
}
