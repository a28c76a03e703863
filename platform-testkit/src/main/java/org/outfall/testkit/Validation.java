package org.outfall.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.outfall.core.calculation.Step;

/**
 * Holds results against the figures that a publication prints, and sets each beside ours in a Markdown table, {@code
 * target/validation/TestClass.md}. Keep one in a static field marked {@code @RegisterExtension}.
 */
public final class Validation implements AfterAllCallback {
    private static final double CARRIED_ROUNDING = 0.005;
    private static final int LEAST_FIGURES = 4;

    private final String title;
    private final List<String> rows = new ArrayList<>();

    /** Starts a table under this heading. */
    public Validation(String title) {
        this.title = title;
    }

    /** Publications carry rounded figures forward, so this allows 1 in the last printed digit, or half a percent. */
    public static boolean isClose(double ours, String printed) {
        BigDecimal figure = new BigDecimal(printed);
        return Math.abs(ours - figure.doubleValue())
                <= Math.max(figure.ulp().doubleValue(), CARRIED_ROUNDING * Math.abs(figure.doubleValue()));
    }

    /** Fails unless the step {@linkplain #isClose is close} to the figure that is printed at this place. */
    public void agrees(String place, Outcome outcome, String id, String printed) {
        double ours = outcome.number(id);
        assertThat(isClose(ours, printed))
                .as("%s is %s, and %s prints %s", id, ours, place, printed)
                .isTrue();
        add(place, outcome, id, printed, roundsTo(ours, printed) ? "Same" : "Close");
    }

    /** Fails unless the step differs from the printed figure, and the report mentions the erratum that says why. */
    public void differs(String place, Outcome outcome, String id, String printed, String erratum) {
        assertThat(roundsTo(outcome.number(id), printed))
                .as("%s rounds to %s, so it needs no erratum", id, printed)
                .isFalse();
        assertThat(outcome.remarks()).contains(erratum);
        add(place, outcome, id, printed, erratum);
    }

    private static boolean roundsTo(double ours, String printed) {
        BigDecimal figure = new BigDecimal(printed);
        return BigDecimal.valueOf(ours)
                        .setScale(figure.scale(), RoundingMode.HALF_UP)
                        .compareTo(figure)
                == 0;
    }

    private void add(String place, Outcome outcome, String id, String printed, String verdict) {
        Step step = outcome.step(id);
        BigDecimal ours = BigDecimal.valueOf(outcome.number(id))
                .round(new MathContext(Math.max(LEAST_FIGURES, new BigDecimal(printed).precision() + 1)))
                .stripTrailingZeros();
        String figure = printed.contains("e")
                ? String.format(Locale.ROOT, "%." + (ours.precision() - 1) + "e", ours)
                        .replaceAll("e\\+?(-?)0*(?=\\d)", "e$1")
                : ours.toPlainString();
        rows.add(String.join(
                " | ",
                "| " + place,
                step.working().title(),
                step.withUnit("").strip(),
                printed,
                figure,
                verdict + " |"));
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "## " + title,
                "",
                "| Where | Figure | Unit | Printed | Ours | Verdict |",
                "|---|---|---|--:|--:|---|"));
        rows.stream().sorted().forEach(lines::add);
        Files.write(
                Files.createDirectories(Path.of("target", "validation"))
                        .resolve(context.getRequiredTestClass().getSimpleName() + ".md"),
                lines);
    }
}
