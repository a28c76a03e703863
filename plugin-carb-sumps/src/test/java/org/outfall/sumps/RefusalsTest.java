package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.BLANK;
import static org.outfall.sumps.Surveys.sump;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    @Test
    void aCaseWithNoRowsIsRefused() {
        assertThat(BLANK.refusals().get("sumps")).contains("at least one sump");
    }

    @Test
    void aSumpNeedsAType() {
        assertThat(sump("area", 500).refusals()).containsOnlyKeys("sumps.1.type");
    }

    @Test
    void aCarriedOverEstimateNeedsATonnage() {
        assertThat(BLANK.withRow("carried_over", "county", "Kern").refusals())
                .containsOnlyKeys("carried_over.1.tog_annual");
    }

    @ParameterizedTest
    @CsvSource({
        "area, -1",
        "area, 12 bbl",
        "api_gravity, 101",
        "control_efficiency, 90",
        "service, medium",
        "emergency, sometimes"
    })
    void anImpossibleCellIsRefusedWhereItStands(String column, String typed) {
        assertThat(sump("type", "secondary", column, typed).refusals()).containsOnlyKeys("sumps.1." + column);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.1})
    void theReactiveFractionIsAboveZeroAndAtMostOne(double fraction) {
        assertThat(sump("type", "secondary", "area", 1)
                        .with("reactive_fraction", fraction)
                        .refusals())
                .containsOnlyKeys("reactive_fraction");
    }
}
