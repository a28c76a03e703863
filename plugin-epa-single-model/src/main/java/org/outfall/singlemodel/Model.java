package org.outfall.singlemodel;

import org.outfall.api.Option;

/** The models of Appendix B. */
enum Model implements Option {
    PENETRATION("Vapour from an open surface, indoors (Penetration)"),
    MASS_TRANSFER("Vapour from an open surface, outdoors (Mass Transfer Coefficient)"),
    LOADING("Vapour from filling or emptying containers (AP-42 Loading)"),
    CONTAINER_RESIDUE("Residue in containers"),
    EQUIPMENT_RESIDUE("Residue in process equipment"),
    DUST_EMISSION("Dust from transferring solids"),
    VAPOR_INHALATION("Breathing vapour (Mass Balance)"),
    SMALL_VOLUME_DUST("Breathing dust, small volumes"),
    DUST_AT_LIMIT("Breathing dust at OSHA’s limit (PNOR PEL)"),
    DERMAL("Contact with the skin");

    private final String label;

    Model(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
