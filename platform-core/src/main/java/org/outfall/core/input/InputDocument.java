package org.outfall.core.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A case as it was typed, right or wrong. Nothing in it is interpreted, so it can always be saved and shown again.
 *
 * @param defaults the version of the defaults, or empty for the method's first
 * @param analyses what is asked about the results, by dotted keys such as {@code uncertainty.draws}
 * @param faults what was wrong with the shape of the file that it came from
 */
public record InputDocument(
        String method,
        TitleBlock titleBlock,
        String defaults,
        Map<String, Entry> inputs,
        Map<String, String> reasons,
        Map<String, Entry> analyses,
        List<Problem> faults) {
    public InputDocument {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
        reasons = Collections.unmodifiableMap(new LinkedHashMap<>(reasons));
        analyses = Collections.unmodifiableMap(new LinkedHashMap<>(analyses));
        faults = List.copyOf(faults);
    }

    /** A document that asks for no analysis. */
    public InputDocument(
            String method,
            TitleBlock titleBlock,
            String defaults,
            Map<String, Entry> inputs,
            Map<String, String> reasons,
            List<Problem> faults) {
        this(method, titleBlock, defaults, inputs, reasons, Map.of(), faults);
    }

    public static InputDocument blank(String method) {
        return new InputDocument(method, TitleBlock.BLANK, "", Map.of(), Map.of(), List.of());
    }

    public InputDocument withTitleBlock(TitleBlock changed) {
        return new InputDocument(method, changed, defaults, inputs, reasons, analyses, faults);
    }

    public InputDocument withDefaults(String version) {
        return new InputDocument(method, titleBlock, version, inputs, reasons, analyses, faults);
    }

    public InputDocument withInput(String id, Entry entry) {
        Map<String, Entry> changed = new LinkedHashMap<>(inputs);
        changed.put(id, entry);
        return new InputDocument(method, titleBlock, defaults, changed, reasons, analyses, faults);
    }

    public InputDocument withReason(String id, String reason) {
        Map<String, String> changed = new LinkedHashMap<>(reasons);
        changed.put(id, reason);
        return new InputDocument(method, titleBlock, defaults, inputs, changed, analyses, faults);
    }

    public InputDocument withAnalyses(Map<String, Entry> asked) {
        return new InputDocument(method, titleBlock, defaults, inputs, reasons, asked, faults);
    }

    public InputDocument withFault(Problem fault) {
        return new InputDocument(
                method,
                titleBlock,
                defaults,
                inputs,
                reasons,
                analyses,
                Stream.concat(faults.stream(), Stream.of(fault)).toList());
    }

    /** What was typed for a single value; empty if nothing was. */
    public String typed(String id) {
        return Entry.textOf(inputs.get(id));
    }

    public List<Map<String, String>> rows(String id) {
        return Entry.rowsOf(inputs.get(id));
    }

    /** Tells whether both documents must give the same calculation. */
    public boolean hasSameCaseAs(InputDocument other) {
        return method.equals(other.method)
                && defaults.equals(other.defaults)
                && inputs.equals(other.inputs)
                && reasons.equals(other.reasons)
                && analyses.equals(other.analyses);
    }
}
