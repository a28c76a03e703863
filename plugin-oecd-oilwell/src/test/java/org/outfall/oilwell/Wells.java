package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.outfall.testkit.Trial;

/** What the tests start from. Expected values are the publication's, or model-computed from its equations apart from this code. */
final class Wells {
    static final Trial BLANK = Trial.of(new OilWellMethod());

    /** Example 1 of section 6: nothing is known but the production volume. */
    static final Trial EXAMPLE = BLANK.with("production_volume", 16_000);

    /** Each uses 100 kg a day, so a daily release is also a percentage. */
    static final Trial TWO_SITES = BLANK.with("production_volume", 70_000).with("sites", 2);

    /** Allows for floating point only. */
    static final Percentage CLOSE = withinPercentage(1e-9);

    /** For an expected value that is written to seven figures. */
    static final Percentage SEVEN_FIGURES = withinPercentage(5e-5);

    private Wells() {}
}
