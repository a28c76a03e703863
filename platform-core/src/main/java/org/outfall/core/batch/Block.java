package org.outfall.core.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outfall.core.calculation.Step;
import org.outfall.core.calculation.Working;
import org.outfall.core.grid.Output;

/**
 * The outcomes of some rows that follow each other, packed by the thread that calculated them.
 *
 * @param columns the results that any of them has
 */
record Block(List<Working> columns, ByteBuffer packed) {
    static final List<String> LEADING = List.of("row", "id", "error", "findings");

    static Block of(List<Outcome> outcomes) {
        Map<String, Integer> positions = new HashMap<>();
        List<Working> columns = new ArrayList<>();
        List<byte[]> texts = new ArrayList<>();
        ByteBuffer numbers = ByteBuffer.allocate(outcomes.stream()
                .mapToInt(outcome -> 8 + 12 * outcome.results().size())
                .sum());
        for (Outcome outcome : outcomes) {
            numbers.putInt(outcome.row()).putInt(outcome.results().size());
            Collections.addAll(
                    texts,
                    outcome.id().getBytes(UTF_8),
                    outcome.error().getBytes(UTF_8),
                    outcome.findings().getBytes(UTF_8));
            for (Step step : outcome.results()) {
                Integer position = positions.get(step.id());
                if (position == null) {
                    position = columns.size();
                    positions.put(step.id(), position);
                    columns.add(step.working());
                }
                numbers.putInt(position).putDouble(step.number() == null ? Double.NaN : step.number());
                if (step.number() == null) {
                    texts.add(requireNonNullElse(step.option(), requireNonNullElse(step.text(), ""))
                            .getBytes(UTF_8));
                }
            }
        }
        ByteBuffer packed = ByteBuffer.allocate(4
                + numbers.capacity()
                + texts.stream().mapToInt(text -> 4 + text.length).sum());
        packed.putInt(numbers.capacity()).put(numbers.flip());
        texts.forEach(text -> packed.putInt(text.length).put(text));
        return new Block(columns, packed.flip());
    }

    /** @param positions the place in the output of each of the block's columns */
    static void write(ByteBuffer packed, int[] positions, int width, Output output) throws IOException {
        ByteBuffer numbers = packed.slice(4, packed.getInt(0));
        ByteBuffer words = packed.position(4 + numbers.capacity());
        double[] values = new double[width];
        String[] texts = new String[width];
        while (numbers.hasRemaining()) {
            output.number(numbers.getInt(), Output.Style.PLAIN);
            for (int i = 1; i < LEADING.size(); i++) {
                output.text(take(words));
            }
            Arrays.fill(values, Double.NaN);
            Arrays.fill(texts, "");
            for (int count = numbers.getInt(); count > 0; count--) {
                int column = positions[numbers.getInt()];
                values[column] = numbers.getDouble();
                texts[column] = Double.isNaN(values[column]) ? take(words) : "";
            }
            for (int column = 0; column < width; column++) {
                if (Double.isNaN(values[column])) {
                    output.text(texts[column]);
                } else {
                    output.number(values[column], Output.Style.PLAIN);
                }
            }
            output.endRow();
        }
    }

    private static String take(ByteBuffer words) {
        byte[] text = new byte[words.getInt()];
        words.get(text);
        return new String(text, UTF_8);
    }
}
