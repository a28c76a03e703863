package org.outfall.core.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.core.Tanks;

class StoredCalculationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'volume': '1 gal', 'days': 7",
                "'volume': 1e-300, 'liquid': 'oil', 'days': 0",
                "'volume': 1, 'loss': 0.5, 'drums': [{'name': 'Fût 🛢', 'size': 0.1}, {}, {'size': 3, 'grade': 'A'}]"
            })
    void aCalculationComesBackEqualToTheLastDigit(String inputs) {
        Calculation calculation = Tanks.with(inputs).calculate();

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredCalculation.write(calculation, stored);
        assertThat(StoredCalculation.read(new ByteArrayInputStream(stored.toByteArray())))
                .isEqualTo(calculation);
    }
}
