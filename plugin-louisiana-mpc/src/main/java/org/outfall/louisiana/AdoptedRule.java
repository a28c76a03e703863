package org.outfall.louisiana;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.Quantity;
import org.outfall.api.Text;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** What Louisiana's rule says of a sample. It reads measured total benzene alone, and none of the report's limits. */
final class AdoptedRule {
    private static final String TABLE = "adopted_rule";
    private static final Named OUTCOME = Named.of("rule", "Least distance under the adopted rule");

    private AdoptedRule() {}

    /** Lists the rule itself, so that the report shows what each outcome rests on. */
    static void list(Worksheet sheet) {
        for (List<String> keys : sheet.keys(TABLE)) {
            Worksheet row = sheet.addRow(Named.of("rule", "The adopted rule"), String.join(", ", keys));
            DefaultsRow line = row.row(TABLE, keys.toArray(String[]::new));
            row.label(Named.of("code", "Code"), keys.get(0));
            row.label(Named.of("result", "Result"), keys.get(1));
            if (Set.of("within", "above").contains(keys.get(1))) {
                row.row(TABLE, keys.get(0), "within")
                        .value("benzene", Quantity.of("benzene", "Threshold", "C_rule", Publication.MG_PER_KG));
            }
            line.text("outcome", OUTCOME);
        }
    }

    static void apply(Worksheet sheet, List<Sample> samples) {
        Map<String, Long> outcomes = samples.stream()
                .collect(Collectors.groupingBy(sample -> apply(sample).value(), TreeMap::new, Collectors.counting()));
        if (!outcomes.isEmpty()) {
            sheet.note(outcomes.entrySet().stream()
                    .map(each ->
                            each.getKey() + " (" + Figures.exact(each.getValue().doubleValue())
                                    + (each.getValue() == 1 ? " sample)" : " samples)"))
                    .collect(Collectors.joining(
                            "; ",
                            "Apart from these limits, the rule that Louisiana adopted sets a least distance from a cell to a building. It gives: ",
                            ".")));
        }
    }

    private static Text apply(Sample sample) {
        Worksheet row = sample.row();
        String code = sample.waste().id();
        if (!row.hasRow(TABLE, code, "within")) {
            return row.row(TABLE, "others", "any").text("outcome", OUTCOME);
        }
        double limit = row.peek(TABLE, "benzene", code, "within");
        Verdict verdict = row.entered(Sample.MEASURED)
                .filter(Value::isPresent)
                .map(total -> Verdict.of(total.isAbove(limit) ? 1 : total.isBelow(limit) ? -1 : 0, total.qualifier()))
                .orElse(Verdict.NO_RESULT);
        return row.row(
                        TABLE,
                        code,
                        verdict == Verdict.PASSES ? "within" : verdict == Verdict.EXCEEDS ? "above" : "untested")
                .text("outcome", OUTCOME);
    }
}
