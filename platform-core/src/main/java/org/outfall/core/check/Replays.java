package org.outfall.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.Step;
import org.outfall.core.run.Case;
import org.outfall.core.run.Factor;
import org.outfall.core.run.Factors;
import org.outfall.core.run.Model;

/**
 * Checks that the recorded equations and comparisons say all that a calculator does with its numbers. Workbooks and
 * analyses rest on that.
 */
final class Replays {
    private static final int TRIES = 40;
    private static final int MOST_MOVED = 3;

    private Replays() {}

    static List<String> faultsIn(Case example) {
        Calculation calculation = example.calculate();
        List<Factor> factors = new Factors(example, calculation).all();
        List<Step> results = Analyst.results(calculation);
        Random random = new Random(1);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < TRIES && !factors.isEmpty() && !results.isEmpty(); i++) {
            List<Factor> moved = random.ints(1 + random.nextInt(MOST_MOVED), 0, factors.size())
                    .distinct()
                    .mapToObj(factors::get)
                    .toList();
            Step result =
                    results.get(random.nextInt(i % 2 == 0 ? Math.min(results.size(), MOST_MOVED) : results.size()));
            Model model = new Model(example, moved, result.id());
            model.at(moved.stream().mapToDouble(Factor::value).toArray());
            double[] values = moved.stream()
                    .mapToDouble(factor -> factor.value() * Math.pow(3, random.nextDouble(-1, 1)))
                    .toArray();
            double replayed = model.at(values).number();
            double calculated = model.afresh(values).number();
            if (Double.compare(replayed, calculated) != 0) {
                faults.add("With " + moved.stream().map(Factor::id).toList() + " at " + Arrays.toString(values) + ", "
                        + result.id() + " is " + calculated + ", but the recorded equations give " + replayed
                        + ". Use forWording() only for words.");
            }
        }
        return faults;
    }
}
