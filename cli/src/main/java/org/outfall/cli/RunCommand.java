package org.outfall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.outfall.core.analysis.Analyst;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.input.Entry;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.InputJsonWriter;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Json;
import org.outfall.core.input.Problem;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Loaded;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Paper;
import org.outfall.core.run.Case;
import org.outfall.core.run.MethodFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Calculates input documents, or a method from --set values.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    private static final int MOST_LEFT_OUT = 1000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE.json|METHOD",
            description = "Input documents, or the id of a method.")
    private List<String> sources;

    @Option(names = "--set", paramLabel = "ID=VALUE", description = "Gives an input, in place of the file's.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private DefaultsOption defaults;

    @Option(names = "--format", paramLabel = "text|json", description = "json prints one line for each source.")
    private Format format = Format.TEXT;

    @Option(
            names = "--output",
            paramLabel = "FILE.pdf|.html|.xlsx",
            description = "Also writes the report of the one source.")
    private @Nullable Path output;

    @Option(names = "--paper", paramLabel = "letter|a4", description = "The report's page size (default: letter).")
    private Paper paper = Paper.LETTER;

    @Mixin
    private TableOptions tables;

    @Mixin
    private AnalysisOptions analyses;

    @Mixin
    private PluginsOption plugins;

    @Override
    public Integer call() throws IOException {
        if (output != null && (sources.size() > 1 || !ReportFile.hasKnownEnding(output))) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--output writes the report of one source, to a file that ends in .pdf, .html or .xlsx.");
        }
        Catalog catalog = plugins.catalog();
        catalog.skipped().forEach(skipped -> err().println(skipped.describe()));
        Set<Integer> statuses = new HashSet<>();
        for (String source : sources) {
            statuses.add(run(source, catalog));
        }
        return statuses.contains(Outfall.FAILED) ? Outfall.FAILED : Collections.max(statuses);
    }

    private int run(String source, Catalog catalog) {
        try {
            InputDocument document = withOptions(Source.read(source, catalog));
            InstalledMethod method = catalog.methodOf(document);
            List<Loaded> loaded = tables.load(method);
            for (Loaded table : loaded) {
                document = table.into(document, List.of());
                table.account(MOST_LEFT_OUT).forEach(line -> err().println(Wording.oneLine(line)));
            }
            Case prepared = defaults.prepare(method, document);
            Calculation calculation = calculate(prepared, loaded);
            if (output != null) {
                ReportFile.write(prepared, calculation, paper, output);
            }
            if (format == Format.JSON) {
                printLine(CalculationJson.of(calculation, prepared.document()));
            } else {
                ResultText.print(
                        calculation, document.titleBlock(), spec.commandLine().getOut());
            }
            return Outfall.DONE;
        } catch (InputRefusedException e) {
            printErrors(source, e.problems());
            return Outfall.REFUSED;
        } catch (MethodFailedException e) {
            printErrors(source, List.of(Problem.at("method", String.valueOf(e.getMessage()))));
        } catch (IOException e) {
            printErrors(source, List.of(Problem.at("--output", String.valueOf(e.getMessage()))));
        } catch (RuntimeException | AssertionError e) {
            // A script pairs lines with files by position, so no failure may cost a line or the files after it.
            printErrors(
                    source,
                    List.of(Problem.at("method", "The run failed: " + Wording.shortened(e.toString(), 300) + ".")));
        }
        return Outfall.FAILED;
    }

    private static Calculation calculate(Case prepared, List<Loaded> loaded) {
        try {
            return Analyst.calculate(prepared);
        } catch (InputRefusedException e) {
            throw loaded.stream().reduce(e, (refusal, table) -> refusal.located(table::locate), (one, other) -> one);
        }
    }

    private InputDocument withOptions(InputDocument read) {
        InputDocument document = read;
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            document = document.withInput(setting.getKey().strip(), new Entry.Typed(setting.getValue()));
        }
        return analyses.addedTo(document);
    }

    private void printErrors(String source, List<Problem> problems) {
        problems.forEach(problem -> err().println(Wording.oneLine(source + ": " + problem.describe())));
        if (format == Format.JSON) {
            printLine(json -> {
                json.writeStartObject();
                json.writeStringField("file", source);
                InputJsonWriter.errors(json, problems);
                json.writeEndObject();
            });
        }
    }

    private void printLine(Json.Content content) {
        PrintWriter out = spec.commandLine().getOut();
        Json.line(content, out);
        out.println();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
