package org.outfall.charm;

import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.outfall.testkit.Trial;

/** Builds cases from short texts: "a=1 b=2" is inputs or a row, and "algae ec50 12; fish noec 3" is tests. */
final class Products {
    static final String ORDINARY = "log_pow=1.8 molecular_weight=310 biodegradation=0.55";

    /** A chronic PNEC of 0.1 mg/L. */
    static final String THREE_GROUPS = "algae ec50 10; crustacea lc50 20; fish lc50 85";

    static final org.assertj.core.data.Percentage CLOSELY = withinPercentage(1e-3);

    private Products() {}

    static Trial of(String inputs, String substance, String tests) {
        Trial trial = Trial.of(new CharmMethod());
        Object[] pairs = pairs(inputs);
        for (int i = 0; i < pairs.length; i += 2) {
            trial = trial.with((String) pairs[i], pairs[i + 1]);
        }
        for (String row : substance.split("; ", -1)) {
            trial = trial.withRow("substances", pairs(row));
        }
        for (String test : tests.isEmpty() ? new String[0] : tests.split("; ", -1)) {
            List<String> words = new ArrayList<>(List.of(test.split(" ", -1)));
            words.addAll(Collections.nCopies(3, ""));
            trial = trial.withRow(
                    "toxicity",
                    "group",
                    words.get(0),
                    "endpoint",
                    words.get(1),
                    "value",
                    words.get(2),
                    "species",
                    words.get(3),
                    "effect",
                    words.get(4),
                    "substance",
                    words.get(5));
        }
        return trial;
    }

    private static Object[] pairs(String text) {
        return Arrays.stream(text.split("[ =]", -1)).toArray();
    }
}
