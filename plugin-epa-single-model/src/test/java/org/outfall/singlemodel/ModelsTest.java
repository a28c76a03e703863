package org.outfall.singlemodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outfall.testkit.Outcome;
import org.outfall.testkit.Trial;

/** Each model of Appendix B, against the example of OECD 2010, section 6, or against its table and a line of arithmetic. */
class ModelsTest {
    private static final String CHEMICAL = " molecular_weight=100 vapor_pressure=0.1 vapor_pressure_correction=0.2";

    private static Outcome run(String inputs) {
        Trial trial = Trial.of(new SingleModelMethod());
        for (String input : ("model=" + inputs.replace(" CHEMICAL", CHEMICAL)).split(" ", -1)) {
            trial = trial.with(input.substring(0, input.indexOf('=')), input.substring(input.indexOf('=') + 1));
        }
        return trial.run();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            penetration activity=containers CHEMICAL                                         | release.daily_worst | 4.30975e-7
            penetration activity=continuous diameter=86.0254 CHEMICAL                        | release.daily_worst | 0.0144158
            penetration activity=batch diameter=86.0254 batch_hours=3 batches_per_day=2 CHEMICAL | release.daily_worst | 0.00360395
            penetration activity=batch diameter=86.0254 batch_hours=9 batches_per_day=3 CHEMICAL | release.daily_worst | 0.0144158
            mass_transfer activity=multiple_vessels CHEMICAL                                 | release.daily_worst | 0.00681226
            mass_transfer activity=large_vessel CHEMICAL                                     | release.daily_worst | 0.00170307
            mass_transfer activity=small_vessel CHEMICAL                                     | release.daily_worst | 0.000851533
            loading CHEMICAL                                                                 | release.daily_typical | 1.11932e-5
            loading containers_per_day=960 CHEMICAL                                          | release.daily_worst | 0.0214909
            container_residue containers_per_year=500                                        | release.daily | 12.48
            container_residue containers_per_year=10 high_end=false                          | release.daily | 5.2
            container_residue containers_per_year=10 drum_emptying=poured                    | release.annual | 12.48
            container_residue containers_per_year=10 container=tote high_end=false           | release.daily | 1.456
            container_residue containers_per_year=10 form=solid                              | release.daily | 2.08
            equipment_residue daily_amount=100                                               | release.annual | 500
            equipment_residue daily_amount=100 equipment=single_pumped                       | release.daily | 1
            equipment_residue process=batch batch_amount=100 batches_per_year=30 equipment=single_drained | release.annual | 6
            equipment_residue process=batch batch_amount=100 batches_per_year=750            | release.daily | 6
            dust_emission daily_amount=1000                                                  | release.daily | 5
            dust_emission daily_amount=1000 dust_control=filter                              | release.daily | 0.05
            dust_emission daily_amount=1000 dust_control=cyclone                             | captured.daily | 4
            dust_emission daily_amount=1000 dust_control=scrubber                            | captured.daily | 4.75
            vapor_inhalation generation_rate=6.61278e-6 exposure_hours=1 CHEMICAL            | exposure.inhaled_worst | 0.342539
            vapor_inhalation generation_rate=4.73074e-4 exposure_hours=4 setting=outdoors CHEMICAL | exposure.inhaled_worst | 0.371288
            vapor_inhalation generation_rate=1 exposure_hours=12 CHEMICAL                    | exposure.inhaled_worst | 1076.31
            small_volume_dust handled_per_shift=50 fraction=0.5                              | exposure.dust_typical | 1.1925
            small_volume_dust handled_per_shift=50 shifts_per_day=2                          | exposure.dust_worst | 16.1
            small_volume_dust handling=containers powder_each=5 count_per_shift=4            | exposure.dust_worst | 3.22
            small_volume_dust handling=batches powder_each=20 count_per_shift=0.5            | exposure.dust_worst | 3.22
            small_volume_dust handling=continuous powder_per_day=60 site_shifts=3            | exposure.dust_worst | 3.22
            equipment_residue daily_amount=100 equipment=single_drained high_end=false       | release.daily | 0.07
            dust_at_limit handled_per_shift=55                                               | exposure.dust_worst | 150
            dermal contact=one_hand                                                          | exposure.dermal_low | 294
            dermal contact=immersion                                                         | exposure.dermal_low | 1092
            dermal contact=immersion                                                         | exposure.dermal_high | 8652
            dermal contact=container_surfaces                                                | exposure.dermal_high | 1100
            dermal contact=solids operating_days=365                                         | dose.worker.dermal_high.average | 30.3327
            """)
    void givesItsFigureWithoutAWarning(String inputs, String id, double expected) {
        Outcome outcome = run(inputs);
        assertThat(outcome.number(id)).isCloseTo(expected, withinPercentage(1e-3));
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.reportText()).contains(outcome.step(id).figure().replace('\u00a0', ' '));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            penetration activity=sampling indoor_air_speed=101 CHEMICAL               | holds up to an air speed of 100
            mass_transfer activity=large_vessel outdoor_air_speed=100 CHEMICAL        | holds above an air speed of 100
            penetration activity=large_vessel CHEMICAL                                | done outdoors
            loading molecular_weight=44 vapor_pressure=760                            | would boil
            loading container_volume=400 CHEMICAL                                     | Tote
            small_volume_dust handled_per_shift=55                                    | holds up to 54 kg
            dust_at_limit handled_per_shift=54                                        | is for more than 54 kg
            vapor_inhalation generation_rate=1e-6 exposure_hours=1 temperature=310 CHEMICAL | molar volume
            """)
    void warnsOutsideItsRange(String inputs, String warning) {
        assertThat(run(inputs).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "corrosive, negligible",
        "hot, negligible",
        "cast_solid, not quantifiable",
        "dry_coating, not quantifiable",
        "gas, not quantifiable"
    })
    void aQualitativeCategoryGetsWordsAndNoNumber(String category, String assessment) {
        Outcome outcome = run("dermal contact=qualitative dermal_category=" + category);
        assertThat(outcome.hasNumber("exposure.dermal_high")).isFalse();
        assertThat(outcome.reportText()).contains("Dermal exposure is " + assessment + ".");
    }

    @Test
    void asksOnlyForWhatTheModelNeeds() {
        assertThat(Trial.of(new SingleModelMethod()).refusals()).containsOnlyKeys("model");
        assertThat(Trial.of(new SingleModelMethod())
                        .with("model", "penetration")
                        .refusals())
                .containsOnlyKeys("activity", "molecular_weight", "vapor_pressure");
    }
}
