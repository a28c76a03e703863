package org.outfall.core.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.outfall.core.input.Entry;
import org.outfall.core.input.Wording;

/** The analyses, and the keys that each takes. */
public enum Kind {
    SENSITIVITY("Sensitivity", "result percent"),
    UNCERTAINTY("Uncertainty", "result draws seed threshold distributions"),
    SOLVE("Solve for", "result target input low high");

    private final String label;
    private final String keys;

    Kind(String label, String keys) {
        this.label = label;
        this.keys = keys;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public List<String> keys() {
        return List.of(keys.split(" ", -1));
    }

    public boolean isAskedIn(Map<String, Entry> analyses) {
        return Entry.textOf(analyses.get(id())).equals("true");
    }

    /** A key in words. */
    public static String labelOf(String key) {
        return switch (key) {
            case "sd" -> "standard deviation";
            case "gsd" -> "geometric standard deviation";
            case "mode" -> "most likely value";
            case "low" -> "lowest value";
            case "high" -> "highest value";
            default -> Wording.shortened(key, 40);
        };
    }
}
