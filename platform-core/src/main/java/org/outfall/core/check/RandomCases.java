package org.outfall.core.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.NumberParameter;
import org.outfall.api.Parameter;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.core.calculation.Step;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputReader;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;

/** The examples with a few inputs changed, each to a value that its parameter accepts. The same every time. */
final class RandomCases {
    private static final int MOST_CHANGES = 4;
    private static final double POWERS_OF_TEN = 3;

    private final InstalledMethod method;
    private final Random random = new Random(1);

    /** A document, and its changes in words. */
    record Drawn(InputDocument document, String changes) {}

    RandomCases(InstalledMethod method) {
        this.method = method;
    }

    Drawn next() {
        Map.Entry<String, InputDocument> example =
                any(List.copyOf(method.examples().entrySet()));
        InputDocument document = example.getValue();
        StringBuilder changes = new StringBuilder("The example " + example.getKey());
        for (int left = method.parameters().isEmpty() ? 0 : 1 + random.nextInt(MOST_CHANGES); left > 0; left--) {
            Case current = new Case(method, document);
            Parameter<?> parameter =
                    any(method.parameters().stream().filter(current::applies).toList());
            String id = parameter.id();
            if (parameter instanceof TableParameter table) {
                List<Map<String, String>> rows = new ArrayList<>(document.rows(id));
                if (!rows.isEmpty()) {
                    int row = random.nextInt(rows.size());
                    Parameter<?> column = any(table.columns());
                    Map<String, String> cells = new LinkedHashMap<>(rows.get(row));
                    cells.put(column.id(), valueFor(column, cells.getOrDefault(column.id(), "")));
                    rows.set(row, cells);
                    document = document.withInput(id, new Entry.Rows(rows));
                    changes.append(", ")
                            .append(id)
                            .append('.')
                            .append(row + 1)
                            .append('.')
                            .append(column.id())
                            .append(" = ")
                            .append(cells.get(column.id()));
                }
            } else {
                String now = document.typed(id).isEmpty()
                        ? current.defaultOf(parameter)
                                .map(Step::number)
                                .map(String::valueOf)
                                .orElse("")
                        : document.typed(id);
                document = document.withInput(id, new Entry.Typed(valueFor(parameter, now)));
                changes.append(", ").append(id).append(" = ").append(document.typed(id));
            }
        }
        return new Drawn(document, changes.toString());
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private String valueFor(Parameter<?> parameter, String now) {
        if (parameter instanceof ChoiceParameter<?> choice) {
            return any(choice.options()).id();
        }
        if (!(parameter instanceof NumberParameter number)
                || number.savedResult().isPresent()) {
            return now;
        }
        Range range = number.range();
        double usual = InputReader.number(number, now, message -> {})
                .filter(value -> value != 0)
                .orElse(1.0);
        double near = usual * Math.pow(10, random.nextDouble(-POWERS_OF_TEN, POWERS_OF_TEN));
        double within = range.minimum() + random.nextDouble() * (range.maximum() - range.minimum());
        List<Double> candidates = Stream.of(near, near, near, within, within, range.minimum(), range.maximum(), usual)
                .map(value -> range.wholeOnly() ? Math.rint(value) : value)
                .filter(range::contains)
                .toList();
        return candidates.isEmpty() ? now : String.valueOf(any(candidates));
    }
}
