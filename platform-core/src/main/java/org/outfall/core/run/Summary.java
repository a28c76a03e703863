package org.outfall.core.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Chart;
import org.outfall.api.Traced;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.calculation.Step;

/** What a calculator says in the end: its sentences, leading figures and charts. */
final class Summary {
    private final List<String> sentences = new ArrayList<>();
    private final List<Calculation.Headline> headlines = new ArrayList<>();
    private final List<Drawing.Placed> charts = new ArrayList<>();

    private Calculation.@Nullable Rank rank;

    void rank(Calculation.Rank offered) {
        rank = offered;
    }

    Calculation.@Nullable Rank rank() {
        return rank;
    }

    void conclude(String sentence, Traced[] figures) {
        // With no figures the sentence is taken whole, so that it may quote a user's braces.
        String[] between = figures.length == 0 ? new String[] {sentence} : sentence.split("\\{}", -1);
        if (between.length != figures.length + 1) {
            throw new IllegalArgumentException("\"" + sentence + "\" is given " + figures.length + " figures");
        }
        StringBuilder text = new StringBuilder(between[0]);
        for (int i = 0; i < figures.length; i++) {
            Step step = Node.of(figures[i]).step();
            boolean hasValue = step.number() != null || step.text() != null;
            text.append(hasValue ? step.withUnit(step.figure()) : "an amount that cannot be computed")
                    .append(between[i + 1]);
        }
        sentences.add(text.toString());
    }

    void headline(String label, String step) {
        headlines.add(new Calculation.Headline(label, step));
    }

    void chart(String id, Chart chart) {
        Drawings.of(chart).ifPresent(drawing -> charts.add(new Drawing.Placed(id, drawing)));
    }

    List<String> sentences() {
        return List.copyOf(sentences);
    }

    List<Calculation.Headline> headlines() {
        return List.copyOf(headlines);
    }

    List<Drawing.Placed> charts() {
        return List.copyOf(charts);
    }
}
