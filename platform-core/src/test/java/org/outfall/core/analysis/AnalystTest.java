package org.outfall.core.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outfall.core.Tanks;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.calculation.StoredCalculation;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;
import org.outfall.core.verify.Claim;
import org.outfall.core.verify.Verification;

class AnalystTest {
    private static final String ALL =
            "'sensitivity': {}, 'solve': {'input': 'days', 'target': 8}, 'uncertainty': {'threshold': 5, 'distributions': [{'input': 'volume', 'kind': 'uniform', 'low': 500, 'high': 1500, 'source': '<b>Survey</b>'}]}";

    private static Case asking(String analyses) {
        return Tanks.document("'inputs': {'volume': 1000}, 'analyses': {" + analyses + "}");
    }

    @Test
    void theMethodsOwnResultStaysAsItIs() {
        assertThat(Analyst.calculate(asking(ALL)).steps())
                .isEqualTo(Tanks.with("'volume': 1000").calculate().steps());
    }

    @Test
    void whatIsAskedAndWhatIsFoundAreStoredWhole() {
        Case prepared = asking(ALL);
        Calculation calculation = Analyst.calculate(prepared);

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        StoredCalculation.write(calculation, stored);
        assertThat(StoredCalculation.read(new ByteArrayInputStream(stored.toByteArray())))
                .isEqualTo(calculation);
        assertThat(Blanks.removedFrom(InputJsonReader.read(InputJsonWriter.compact(prepared.document()))))
                .isEqualTo(prepared.document());
    }

    @Test
    void theAppendixCallsADistributionTheAssessors() {
        Case prepared = asking(ALL);
        Case without = asking(ALL + ", 'appendix': false");

        assertThat(Report.of(prepared, Analyst.calculate(prepared)).html(Paper.A4))
                .contains(
                        "Appendix. How sure",
                        "Tornado chart",
                        "Histogram",
                        "assumed by the assessor",
                        "&lt;b&gt;Survey",
                        "“Operating days” is 125 days/yr");
        assertThat(Report.of(without, Analyst.calculate(without)).html(Paper.A4))
                .doesNotContain("Appendix. How sure", "Tornado");
    }

    @Test
    void anAnalysisThatNoLongerFitsDoesNotStopTheOthers() {
        Analyses found = Analyst.complete(
                        Attempt.of(asking("'sensitivity': {}, 'solve': {'input': 'loss', 'target': 1}")))
                .calculation()
                .analyses();

        assertThat(found.sensitivity()).isNotNull();
        assertThat(found.notRun()).singleElement().asString().startsWith("Solve for, input: There is no number");
    }

    @Test
    void verifyingRepeatsTheAnalyses() {
        Case prepared = asking(ALL);
        String json =
                new String(Json.compact(CalculationJson.of(Analyst.calculate(prepared), prepared.document())), UTF_8);
        Function<String, Verification> verified = text ->
                Verification.of(Claim.in(text.getBytes(UTF_8)), prepared.method(), Optional.of(prepared.defaults()));

        assertThat(verified.apply(json).differences()).isEmpty();
        assertThat(verified.apply(json.replace("\"crossings\":1", "\"crossings\":2"))
                        .differences())
                .singleElement()
                .asString()
                .startsWith("analyses.solve.crossings");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'sensitivty': {}",
                "'sensitivity': 5",
                "'solve': []",
                "'appendix': 'perhaps'",
                "'sensitivity': {'percent': [{}]}"
            })
    void aWrongShapeIsRefused(String analyses) {
        assertThatThrownBy(() -> Analyst.calculate(asking(analyses))).isInstanceOf(InputRefusedException.class);
    }
}
