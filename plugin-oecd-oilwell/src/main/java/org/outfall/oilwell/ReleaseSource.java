package org.outfall.oilwell;

import java.util.List;
import org.outfall.api.Option;
import org.outfall.api.Worksheet;
import org.outfall.epa.Destination;

/** The releases of Table 4-1, each with the media that it may go to. Release 4 has two parts. */
enum ReleaseSource implements Option {
    CONTAINER_RESIDUE("Container residue", Destination.WATER, Destination.INCINERATION, Destination.LAND),
    EQUIPMENT_CLEANING("Tank cleaning", Destination.WATER, Destination.LAND),
    REFINERY("Oil sent to the refinery", Destination.INCINERATION),
    DEEP_WELL("Produced water to deep wells", Destination.DEEP_WELL_INJECTION),
    WATER("Produced water discharged", Destination.WATER),
    LAND("Produced water to land", Destination.LAND);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed
    private final List<Destination> media;

    ReleaseSource(String label, Destination... media) {
        this.label = label;
        this.media = List.of(media);
    }

    @Override
    public String label() {
        return label;
    }

    List<Destination> media() {
        return media;
    }

    Worksheet partOf(Worksheet sheet) {
        return sheet.part("release." + id(), label);
    }
}
