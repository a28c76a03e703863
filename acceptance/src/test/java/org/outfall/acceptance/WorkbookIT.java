package org.outfall.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.junit.jupiter.api.Test;

class WorkbookIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Server server = Server.shared();

    /** A workbook for Calc to recompute, and what Outfall makes of the same inputs: null if it refuses them. */
    private record Trial(Path file, JsonNode expected, boolean mustHold) {}

    private static Map<String, Double> numbers(JsonNode calculation) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        calculation
                .path("results")
                .forEachEntry(
                        (id, result) -> numbers.put(id, result.path("value").doubleValue()));
        calculation
                .path("tables")
                .forEachEntry((table, content) -> content.path("rows")
                        .forEach(row -> row.path("values").forEachEntry((column, value) -> {
                            if (value.isNumber()) {
                                numbers.put(table + "." + row.path("row") + "." + column, value.doubleValue());
                            }
                        })));
        return numbers;
    }

    private JsonNode calculate(JsonNode document) throws IOException {
        Response answer = server.json(document.toString()).post("/api/v1/calculations");
        return answer.statusCode() == 200 ? JSON.readTree(answer.asString()) : null;
    }

    /** The ids of the numbers that a user gave; or where there are none, of those that a user could give. */
    private static List<String> inputs(JsonNode document, JsonNode calculation) {
        List<String> ids = new ArrayList<>();
        document.path("inputs").forEachEntry((id, value) -> {
            for (int row = 0; row < value.size(); row++) {
                for (Map.Entry<String, JsonNode> cell : value.get(row).properties()) {
                    ids.add(id + "." + (row + 1) + "." + cell.getKey());
                }
            }
            ids.add(id);
        });
        calculation.path("inputs").properties().stream()
                .filter(input -> input.getValue().path("origin").asText().equals("default"))
                .forEach(input -> ids.add(input.getKey()));
        Map<String, Double> numbers = numbers(calculation);
        return ids.stream().filter(id -> numbers.getOrDefault(id, 0.0) > 0).toList();
    }

    private Trial changed(byte[] workbook, ObjectNode document, String id, double value, String name)
            throws IOException {
        Map<String, List<List<Cell>>> sheets = Calc.read(workbook);
        Cell cell = Calc.cells(sheets).get(id);
        List<List<List<Cell>>> inOrder = List.copyOf(sheets.values());
        int sheet = 1
                + IntStream.range(0, inOrder.size())
                        .filter(i -> inOrder.get(i).stream().anyMatch(row -> row.contains(cell)))
                        .findFirst()
                        .orElseThrow();
        Path file = Calc.stripped(
                workbook,
                name,
                (part, xml) -> part.equals("sheet" + sheet + ".xml")
                        ? xml.replaceFirst("(<c r=\"" + cell.getAddress() + "\"[^>]*><v>)[^<]*", "$1" + value)
                        : xml);
        ObjectNode edited = document.deepCopy();
        String[] place = id.split("\\.", -1);
        ObjectNode holder = place.length == 1
                ? edited.withObjectProperty("inputs")
                : (ObjectNode) edited.path("inputs").path(place[0]).get(Integer.parseInt(place[1]) - 1);
        holder.put(place[place.length - 1], value);
        return new Trial(file, calculate(edited), false);
    }

    private List<Trial> trials(ObjectNode document, String name, boolean farToo) throws IOException {
        byte[] workbook = server.get("/api/v1/assessments/" + server.save(document.toString()) + "/report.xlsx")
                .asByteArray();
        JsonNode calculation = calculate(document);
        Map<String, Cell> cells = Calc.cells(Calc.read(workbook));
        calculation
                .path("steps")
                .valueStream()
                .filter(step -> step.has("equation") && step.path("value").isNumber())
                .forEach(step -> assertThat(cells.get(step.path("id").asText()).getFormula())
                        .as(step.toString())
                        .isNotBlank());

        List<Trial> trials = new ArrayList<>(
                List.of(new Trial(Calc.stripped(workbook, name, (part, xml) -> xml), calculation, true)));
        List<String> inputs = inputs(document, calculation);
        for (int i = 0; i < Math.min(2, inputs.size()); i++) {
            double value = numbers(calculation).get(inputs.get(i));
            trials.add(changed(workbook, document, inputs.get(i), value * 0.97, name + "-near-" + i));
            if (farToo) {
                trials.add(
                        changed(workbook, document, inputs.get(i), value * (i == 0 ? 40 : 0.001), name + "-far-" + i));
            }
        }
        return trials;
    }

    /** What the workbook gets wrong, unless it says that it may be wrong. */
    private static Optional<List<String>> errors(Trial trial, Path folder) throws IOException {
        Map<String, List<List<Cell>>> sheets = Calc.read(Files.readAllBytes(folder.resolve(trial.file.getFileName())));
        if (!Calc.text(sheets.get("Results").get(1), 0).startsWith("These figures are right")
                || trial.expected == null) {
            return Optional.empty();
        }
        Map<String, Cell> cells = Calc.cells(sheets);
        Map<String, Double> expected = numbers(trial.expected);

        return Optional.of(expected.entrySet().stream()
                .filter(each -> !(cells.get(each.getKey()) != null
                        && cells.get(each.getKey()).getValue() instanceof BigDecimal number
                        && Math.abs(number.doubleValue() - each.getValue())
                                <= 1e-9 * Math.abs(each.getValue()) + 1e-300))
                .map(each -> trial.file.getFileName() + ": " + each + ", not " + cells.get(each.getKey()))
                .limit(3)
                .toList());
    }

    @Test
    void calcRecomputesEveryExampleAndAfterAChangeIsRightOrSaysThatItMayNotBe() throws IOException {
        Map<String, List<Trial>> examples = new TreeMap<>();
        List<Path> sample = Examples.sample();
        for (Path example : Examples.all()) {
            String name =
                    examples.size() + "-" + example.getFileName().toString().replace(".json", "");
            examples.put(name, trials((ObjectNode) JSON.readTree(example.toFile()), name, sample.contains(example)));
        }
        String scattered = IntStream.range(0, 200)
                .mapToObj(
                        i -> "{\"type\": \"secondary\", \"area\": %d, \"facility\": \"=%d+1\"}".formatted(i + 1, i % 2))
                .collect(joining(","));
        examples.put(
                "scattered",
                trials(
                        (ObjectNode) JSON.readTree(
                                "{\"method\": \"carb-sumps\", \"inputs\": {\"sumps\": [" + scattered + "]}}"),
                        "scattered",
                        true));
        Path folder = Calc.convert(
                "xlsx",
                examples.values().stream()
                        .flatMap(List::stream)
                        .map(Trial::file)
                        .toList());

        List<String> faults = new ArrayList<>();
        int warned = 0;
        for (Map.Entry<String, List<Trial>> example : examples.entrySet()) {
            int followed = 0;
            for (Trial trial : example.getValue()) {
                Optional<List<String>> errors = errors(trial, folder);
                errors.ifPresent(faults::addAll);
                if (errors.isEmpty() && trial.mustHold) {
                    faults.add(trial.file.getFileName() + " doubts its own inputs");
                }
                followed += errors.isPresent() && !trial.mustHold ? 1 : 0;
                warned += errors.isEmpty() ? 1 : 0;
            }
            if (followed == 0) {
                faults.add(example.getKey() + " follows no change");
            }
        }
        assertThat(faults).isEmpty();
        assertThat(warned).isPositive();
        assertThat(Calc.cells(Calc.read(Files.readAllBytes(folder.resolve("scattered.xlsx"))))
                        .get("sumps.1.facility")
                        .getValue())
                .isEqualTo("=0+1");
    }

    @Test
    void aChangedChoiceAndAGravityPastTheThresholdAreCalledOut() throws IOException {
        Path file = Product.scratch().resolve("sump.xlsx");
        Product.run(
                "run",
                "carb-sumps",
                "--table",
                "sumps=" + Product.file("s.csv", "type,area,api\nsecondary,100,29".getBytes(UTF_8)),
                "--output",
                file);
        byte[] workbook = Files.readAllBytes(file);
        Map<String, List<String>> edits = Map.of(
                "within",
                List.of("<v>29</v>", "<v>20</v>"),
                "past",
                List.of("<v>29</v>", "<v>31</v>"),
                "choice",
                List.of(">Secondary<", ">Tertiary<"));
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, List<String>> edit : edits.entrySet()) {
            files.add(Calc.stripped(
                    workbook,
                    edit.getKey(),
                    (part, xml) -> xml.replaceFirst(
                            edit.getValue().get(0), edit.getValue().get(1))));
        }
        Path folder = Calc.convert("csv", files);
        assertThat(Stream.of("within", "past", "choice")
                        .map(name -> Product.text(folder.resolve(name + ".csv")).contains("MAY BE WRONG")))
                .containsExactly(false, true, true);
    }
}
