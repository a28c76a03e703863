package org.outfall.oilwell;

import org.outfall.api.Option;

/** What Figure 3-1 is to be conservative about. */
enum Concern implements Option {
    BOTH("Releases and exposures"),
    RELEASES("Releases only"),
    EXPOSURES("Exposures only");

    private final String label;

    Concern(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
