package org.outfall.sumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outfall.sumps.Surveys.CLOSE;
import static org.outfall.sumps.Surveys.sump;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;

class CrudeTest {
    @ParameterizedTest
    @CsvSource({"10, heavy, 13", "29.99, heavy, 13", "30, light, 19", "45, light, 19"})
    void crudeIsLightFromThirtyDegrees(double gravity, String crude, double pounds) {
        Outcome outcome =
                sump("type", "secondary", "area", 1000, "api_gravity", gravity).run();

        assertThat(outcome.text("sumps.1.crude")).isEqualTo(crude);
        assertThat(outcome.number("rog_daily")).isCloseTo(pounds, CLOSE);
    }

    @Test
    void theThresholdCanBeReplaced() {
        Outcome outcome = sump("type", "secondary", "area", 1000, "api_gravity", 25)
                .with("light_crude_gravity", 20)
                .run();

        assertThat(outcome.text("sumps.1.crude")).isEqualTo("light");
    }

    @ParameterizedTest
    @CsvSource({"30, heavy, 19", "29, light, 13"})
    void aGravityThatContradictsTheServiceWinsWithAWarning(double gravity, String service, double pounds) {
        Outcome outcome = sump("type", "secondary", "area", 1000, "api_gravity", gravity, "service", service)
                .run();

        assertThat(outcome.number("rog_daily")).isCloseTo(pounds, CLOSE);
        assertThat(outcome.warnings())
                .singleElement()
                .asString()
                .contains("row 1", "given as " + service, "The gravity is used");
        assertThat(outcome.remarks()).contains("SU-R1");
    }

    @Test
    void aGravityThatAgreesWithTheServiceDrawsNoWarning() {
        assertThat(sump("type", "secondary", "area", 1000, "api_gravity", 35, "service", "light")
                        .run()
                        .warnings())
                .isEmpty();
    }

    @Test
    void withNeitherGravityNorServiceTheCrudeIsHeavy() {
        Outcome outcome = sump("type", "secondary", "area", 1000).run();

        assertThat(outcome.number("rog_daily")).isCloseTo(13, CLOSE);
        assertThat(outcome.notes()).singleElement().asString().contains("taken to be heavy");
    }
}
