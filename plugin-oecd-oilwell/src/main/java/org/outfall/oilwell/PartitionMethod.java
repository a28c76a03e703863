package org.outfall.oilwell;

import org.outfall.api.Option;

/** The methods of section 4.4, in its order of preference. */
enum PartitionMethod implements Option {
    KOW("Method 1: Kow"),
    RULE("Method 2: rule for the function"),
    SOLUBILITY("Method 3: solubility"),
    EQUAL("Method 4: equal shares");

    private final String label;

    PartitionMethod(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
