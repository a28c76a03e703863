package org.outfall.core.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Figures;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.calculation.Steps;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.defaults.DefaultsDifference;
import org.outfall.core.input.Blanks;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Attempt;
import org.outfall.core.run.Case;

/**
 * A report held against a fresh calculation.
 *
 * @param compared how many values were held against each other
 * @param differences the first of them, in words; none if it agrees
 */
public record Verification(String title, int compared, List<String> differences, List<String> notes) {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_LISTED = 25;

    /**
     * Recomputes a report.
     *
     * @param known the defaults that are kept here under the name that the report gives, if any are
     * @throws InputRefusedException if the report carries no defaults, and none are known
     */
    public static Verification of(Claim claim, InstalledMethod method, Optional<Defaults> known) {
        InputDocument document = claim.document();
        Defaults defaults = Optional.ofNullable(claim.defaults())
                .or(() -> known)
                .orElseThrow(() -> InputRefusedException.at(
                        "defaults",
                        "defaults",
                        "Version " + Wording.quoted(document.defaults())
                                + " is not kept here. Verify the PDF, which carries it."));
        List<String> differences = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        known.ifPresentOrElse(
                ours -> DefaultsDifference.between(ours, defaults).stream()
                        .filter(DefaultsDifference::changesValue)
                        .forEach(each ->
                                differences.add(each.label() + " is " + each.after() + " in the attached defaults, and "
                                        + each.before() + " in version " + ours.version() + ".")),
                () -> notes.add("Version " + defaults.version()
                        + " of the defaults is not kept here, so the attached copy was taken on trust."));
        if (claim.text() != null
                && !Blanks.removedFrom(Claim.documentIn(claim.results())).equals(Blanks.removedFrom(document))) {
            differences.add("The attached inputs are not those that the attached results were made from.");
        }
        String madeBy = claim.results().path("plugin_version").asText();
        if (!madeBy.equals(method.version())) {
            notes.add("It was made with version " + Wording.shortened(madeBy, 60)
                    + " of the plug-in, and recomputed with " + method.version() + ".");
        }
        Attempt attempt = Analyst.complete(Attempt.of(new Case(method, document, defaults)));
        attempt.problems()
                .forEach(problem -> differences.add("Its inputs cannot be calculated. " + problem.describe()));
        int compared = attempt.calculation() == null
                ? 0
                : compare(claim, attempt.calculation(), madeBy.equals(method.version()), differences);
        if (differences.size() > MOST_LISTED) {
            int more = differences.size() - MOST_LISTED;
            differences.subList(MOST_LISTED, differences.size()).clear();
            differences.add("And " + Figures.exact(more) + " more.");
        }
        return new Verification(document.titleBlock().titleOr(method.method().title()), compared, differences, notes);
    }

    /** For a report whose method is not installed. */
    public static Verification impossible(Claim claim) {
        InputDocument document = claim.document();
        return new Verification(
                document.titleBlock().titleOr(document.method()),
                0,
                List.of("Its method, " + Wording.quoted(document.method()) + ", is not installed here."),
                List.of());
    }

    public boolean agrees() {
        return differences.isEmpty();
    }

    public String verdict() {
        return agrees()
                ? "It agrees: all " + Figures.exact(compared) + " values come out the same."
                : compared == 0 ? "It cannot be recomputed." : "It does not agree.";
    }

    /** A later plug-in may word things anew and show more steps, so only the same one is held to every word. */
    private static int compare(Claim claim, Calculation calculation, boolean samePlugin, List<String> differences) {
        Map<String, JsonNode> stated = valuesIn(claim.results(), samePlugin);
        Map<String, JsonNode> fresh =
                valuesIn(Json.tree(Json.compact(CalculationJson.of(calculation, claim.document()))), samePlugin);
        Set<String> ids = new LinkedHashSet<>(stated.keySet());
        if (samePlugin || stated.isEmpty()) {
            ids.addAll(fresh.keySet());
        }
        for (String id : ids) {
            if (!same(stated.get(id), fresh.get(id))) {
                differences.add(Wording.shortened(id, 100) + " is " + printed(stated.get(id)) + " in the report, and "
                        + printed(fresh.get(id)) + " when recomputed.");
            }
        }
        if (claim.text() != null && samePlugin) {
            String text = withoutSpaces(claim.text());
            for (Calculation.Headline headline : calculation.headlines()) {
                String figure = new Steps(calculation).get(headline.step()).figure();
                if (!text.contains(withoutSpaces(figure))) {
                    differences.add("The first pages do not show " + figure + " for “" + headline.label() + "”.");
                }
            }
        }
        return ids.size();
    }

    private static Map<String, JsonNode> valuesIn(JsonNode calculation, boolean withWords) {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        calculation.path("results").forEachEntry((id, result) -> values.put(id, result.path("value")));
        calculation
                .path("tables")
                .forEachEntry((table, content) -> content.path("rows")
                        .forEach(row -> row.path("values")
                                .forEachEntry((column, value) ->
                                        values.put(table + "." + row.path("row") + "." + column, value))));
        addLeaves("analyses", calculation.path("analyses"), withWords, values);
        if (withWords) {
            calculation
                    .path("results")
                    .forEachEntry((id, result) -> values.put(
                            "The result " + id,
                            TextNode.valueOf(result.path("label").asText() + " "
                                    + result.path("unit").asText())));
            calculation.path("inputs").forEachEntry((id, input) -> values.put("The input " + id, input.path("value")));
            calculation
                    .path("steps")
                    .forEach(step -> values.put("The step " + step.path("id").asText(), step.path("value")));
            values.put("The conclusion", calculation.path("conclusion"));
            values.put("The list of findings", calculation.path("findings"));
        }
        return values;
    }

    private static void addLeaves(String path, JsonNode node, boolean withWords, Map<String, JsonNode> values) {
        if (node.isNumber() || (withWords && node.isTextual())) {
            values.put(path, node);
        }
        node.forEachEntry((key, member) -> addLeaves(path + "." + key, member, withWords, values));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            addLeaves(path + "." + (i + 1), node.get(i), withWords, values);
        }
    }

    private static boolean same(@Nullable JsonNode a, @Nullable JsonNode b) {
        return (a != null && b != null && a.isNumber() && b.isNumber())
                ? Math.abs(a.doubleValue() - b.doubleValue()) <= TOLERANCE * Math.abs(b.doubleValue())
                : Objects.equals(a, b);
    }

    private static String printed(@Nullable JsonNode value) {
        return value == null || value.isMissingNode() ? "missing" : Wording.shortened(value.toString(), 200);
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("[\\s\\p{Z}]", "");
    }
}
