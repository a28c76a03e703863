package org.outfall.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outfall.core.analysis.Kind;
import org.outfall.core.analysis.MonteCarlo;
import org.outfall.core.analysis.Shape;
import org.outfall.core.analysis.Tornado;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import picocli.CommandLine.Option;

/** The options that ask how sure a result is. They add to a document's own "analyses". */
final class AnalysisOptions {
    @Option(
            names = "--result",
            paramLabel = "ID",
            description = "The result to analyse (default: the first leading figure).")
    private String result = "";

    @Option(names = "--sensitivity", description = "Moves each input and default alone.")
    private boolean sensitivity;

    @Option(
            names = "--percent",
            paramLabel = "N",
            description = "How far, where no range is published (default: " + Tornado.USUAL_PERCENT + ").")
    private String percent = "";

    @Option(
            names = "--vary",
            paramLabel = "ID=KIND:N:N",
            description =
                    "Draws an input from uniform:LOW:HIGH, triangular:LOW:MODE:HIGH, lognormal:MEDIAN:GSD or normal:MEAN:SD[:LOW:HIGH].")
    private List<String> distributions = new ArrayList<>();

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "How many draws (default: " + MonteCarlo.USUAL_DRAWS + ").")
    private String draws = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same draws (default: " + MonteCarlo.USUAL_SEED + ").")
    private String seed = "";

    @Option(names = "--threshold", paramLabel = "VALUE", description = "Gives the share of the draws above it.")
    private String threshold = "";

    @Option(
            names = "--solve",
            paramLabel = "ID[=LOW:HIGH]",
            description = "Finds the value of this input at which the result meets --target.")
    private String solve = "";

    @Option(names = "--target", paramLabel = "VALUE", description = "What the result should be.")
    private String target = "";

    InputDocument addedTo(InputDocument document) {
        Map<String, Entry> asked = new LinkedHashMap<>(document.analyses());
        if (sensitivity) {
            asked.put(Kind.SENSITIVITY.id(), new Entry.Typed("true"));
        }
        if (!distributions.isEmpty()) {
            asked.put(Kind.UNCERTAINTY.id(), new Entry.Typed("true"));
            asked.put(
                    "uncertainty.distributions",
                    new Entry.Rows(distributions.stream()
                            .map(AnalysisOptions::distribution)
                            .toList()));
        }
        put(asked, Kind.SENSITIVITY, "percent", percent);
        put(asked, Kind.UNCERTAINTY, "draws", draws);
        put(asked, Kind.UNCERTAINTY, "seed", seed);
        put(asked, Kind.UNCERTAINTY, "threshold", threshold);
        put(asked, Kind.SOLVE, "target", target);
        List<String> sought = List.of(solve.split("[=:]", 3));
        IntStream.range(0, sought.size())
                .forEach(i ->
                        put(asked, Kind.SOLVE, List.of("input", "low", "high").get(i), sought.get(i)));
        List<Kind> kinds = Arrays.stream(Kind.values())
                .filter(kind -> kind.isAskedIn(asked))
                .toList();
        if (kinds.isEmpty() && !result.isEmpty()) {
            throw InputRefusedException.at(
                    "--result", "--result", "Add --sensitivity, --vary or --solve, to say what to do with it.");
        }
        kinds.forEach(kind -> put(asked, kind, "result", result));
        return document.withAnalyses(asked);
    }

    private static void put(Map<String, Entry> asked, Kind kind, String key, String text) {
        if (!text.isEmpty()) {
            asked.put(kind.id(), new Entry.Typed("true"));
            asked.put(kind.id() + "." + key, new Entry.Typed(text));
        }
    }

    private static Map<String, String> distribution(String option) {
        List<String> parts = List.of(option.split("[=:]", -1));
        Shape shape = Optional.of(parts)
                .filter(all -> all.size() > 1)
                .flatMap(all -> Shape.named(all.get(1)))
                .filter(named -> parts.size() <= 2 + named.keys().size())
                .orElseThrow(
                        () -> InputRefusedException.at(
                                "--vary",
                                "--vary",
                                Wording.quoted(option)
                                        + " is not a distribution. Give ID=uniform:LOW:HIGH, ID=triangular:LOW:MODE:HIGH, ID=lognormal:MEDIAN:GSD or ID=normal:MEAN:SD[:LOW:HIGH]."));
        Map<String, String> row = new LinkedHashMap<>();
        row.put("input", parts.get(0));
        row.put("kind", shape.id());
        IntStream.range(2, parts.size()).forEach(i -> row.put(shape.keys().get(i - 2), parts.get(i)));
        return row;
    }
}
