package org.outfall.oilwell;

import org.outfall.api.Option;

/** The types of chemical in Table 3-2. */
enum ChemicalFunction implements Option {
    UNKNOWN("Unknown"),
    ANTIFOAM_SILICONE("Antifoam (silicone)"),
    ANTIFOAM_NON_SILICONE("Antifoam (non-silicone)"),
    ASPHALTENE_INHIBITOR("Asphaltene inhibitor"),
    BIOCIDE("Biocide"),
    CORROSION_INHIBITOR("Corrosion inhibitor"),
    DEMULSIFIER("Demulsifier"),
    FOAMING_AGENT("Foaming agent"),
    HYDRATE_INHIBITOR_THI("Hydrate inhibitor (THI)"),
    HYDRATE_INHIBITOR_LDHI("Hydrate inhibitor (LDHI)"),
    PARAFFIN_INHIBITOR("Paraffin inhibitor"),
    SCALE_INHIBITOR("Scale inhibitor"),
    WATER_CLARIFIER("Water clarifier");

    private final String label;

    ChemicalFunction(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
