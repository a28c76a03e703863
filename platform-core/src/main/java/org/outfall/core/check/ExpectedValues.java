package org.outfall.core.check;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;

/** Holds a calculation against the {@code expected} member of an example or a test case. */
public final class ExpectedValues {
    /** Expected values are written to six figures. */
    private static final double TOLERANCE = 1e-5;

    private ExpectedValues() {}

    /** Each expected result that the calculation of the document lacks or contradicts. */
    public static List<String> differences(InstalledMethod method, byte[] document) {
        Map<String, Double> results = new HashMap<>();
        new Case(method, InputJsonReader.read(document))
                .calculate()
                .results()
                .forEach(step -> results.put(step.id(), requireNonNull(step.number())));
        JsonNode expected = expectedIn(document);
        List<String> faults = new ArrayList<>();
        if (expected.isEmpty()) {
            faults.add("It has no expected values. Give \"expected\": {\"ID\": {\"value\": 1.5}}.");
        }
        for (Map.Entry<String, JsonNode> entry : expected.properties()) {
            JsonNode wanted = entry.getValue().path("value");
            Double found = results.get(entry.getKey());
            if (!wanted.isNumber()
                    || found == null
                    || Math.abs(found - wanted.doubleValue()) > TOLERANCE * Math.abs(wanted.doubleValue())) {
                faults.add(entry.getKey() + " is " + (found == null ? "missing" : found) + ", and " + wanted
                        + " is expected.");
            }
        }
        return faults;
    }

    private static JsonNode expectedIn(byte[] document) {
        try {
            return new ObjectMapper().readTree(document).path("expected");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
