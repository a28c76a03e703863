package org.outfall.oilwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.oilwell.Wells.BLANK;
import static org.outfall.oilwell.Wells.EXAMPLE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.core.defaults.Datum;

/** The ends of each published range are shown to the reader, though no result depends on most of them. */
class PublishedRangesTest {
    private static Map<String, Datum> row(String table, String key) {
        return BLANK.defaults().table(table).rows().get(List.of(key)).cells();
    }

    @ParameterizedTest
    @CsvSource({
        "antifoam_silicone, 10, 30",
        "antifoam_non_silicone, 20, 50",
        "asphaltene_inhibitor, 3, 40",
        "biocide, 5, 75",
        "corrosion_inhibitor, 10, 50",
        "demulsifier, 25, 50",
        "foaming_agent, 20, 100",
        "hydrate_inhibitor_thi, 100, 100",
        "hydrate_inhibitor_ldhi, 10, 60",
        "paraffin_inhibitor, 5, 60",
        "scale_inhibitor, 10, 50",
        "water_clarifier, 5, 75"
    })
    void aFormulationIsAtTheHighEndOfItsRangeInTable32(String function, double lowPercent, double highPercent) {
        assertThat(row("formulations", function).get("low").number()).isEqualTo(lowPercent / 100);
        assertThat(EXAMPLE.with("function", function).run().number("formulation_fraction"))
                .isEqualTo(highPercent / 100);
    }

    @Test
    void aFormulationOfUnknownFunctionHolds55Percent() {
        assertThat(EXAMPLE.run().number("formulation_fraction")).isEqualTo(0.55);
    }

    @ParameterizedTest
    @CsvSource({
        "antifoam_silicone, 1, 20",
        "antifoam_non_silicone, 20, 200",
        "asphaltene_inhibitor, 50, 500",
        "demulsifier, 10, 300",
        "paraffin_inhibitor, 10, 500",
        "biocide, 100, 5000",
        "hydrate_inhibitor_ldhi, 1000, 50000",
        "scale_inhibitor, 2, 100",
        "water_clarifier, 1, 50"
    })
    void injectionRangesAreThoseOfTables33And34(String function, double low, double high) {
        assertThat(row("injection", function).get("low").number()).isEqualTo(low);
        assertThat(row("injection", function).get("high").number()).isEqualTo(high);
    }

    @Test
    void aThermodynamicHydrateInhibitorHasOnlyAnUpperEnd() {
        assertThat(row("injection", "hydrate_inhibitor_thi")).doesNotContainKey("low");
        assertThat(row("injection", "hydrate_inhibitor_thi").get("high").number())
                .isEqualTo(600_000);
    }

    @ParameterizedTest
    @CsvSource({
        "containers, bottle, 0.003",
        "containers, small, 0.003",
        "containers, tote, 0.0007",
        "containers, tank_truck, 0.0007",
        "containers, rail_car, 0.0007",
        "drum_residue, pumped, 0.025",
        "drum_residue, poured, 0.003"
    })
    void centralResiduesAreThoseOfTableB1(String table, String key, double residue) {
        assertThat(row(table, key).get("residue_central").number()).isEqualTo(residue);
    }
}
