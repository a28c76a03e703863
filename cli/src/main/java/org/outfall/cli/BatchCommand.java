package org.outfall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.outfall.core.batch.Batch;
import org.outfall.core.batch.Cases;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.Wording;
import org.outfall.core.load.Question;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Filing;
import org.outfall.core.report.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "batch", description = "Runs one assessment for each row of a sheet.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BatchCommand implements Callable<Integer> {
    private static final int MOST_NOTES = 100;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "METHOD", description = "The id of a method.")
    private String method;

    @Parameters(index = "1", paramLabel = "FILE", description = "CSV, TSV or XLSX, with a column for each input.")
    private String file;

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE.csv|.xlsx|.zip",
            description = "The results; in a zip, with a PDF for each row.")
    private Path output;

    @Option(names = "--result", split = ",", paramLabel = "ID", description = "Writes only these results.")
    private Set<String> results = new LinkedHashSet<>();

    @Option(names = "--paper", paramLabel = "letter|a4", description = "The reports' page size (default: letter).")
    private Paper paper = Paper.LETTER;

    @Mixin
    private TableOptions tables;

    @Mixin
    private DefaultsOption defaults;

    @Mixin
    private PluginsOption plugins;

    @Override
    public Integer call() throws IOException {
        Batch.Format format = Batch.Format.ofFile(output.toString())
                .orElseThrow(
                        () -> new ParameterException(spec.commandLine(), "--output must end in .csv, .xlsx or .zip."));
        InstalledMethod found = plugins.catalog().methodOf(InputDocument.blank(method));
        Cases cases = new Cases(found, tables.open(file), tables.files(), tables.reading(), Question.AS_ARGUMENT);
        if (Files.exists(output) && Files.isSameFile(output, Path.of(file))) {
            throw new ParameterException(
                    spec.commandLine(), "--output would replace the file of cases. Give another name.");
        }
        Batch batch = new Batch(
                cases, new Batch.Order(defaults.require(found), format, results, Filing.unsaved("", ""), paper));
        Batch.Tally tally =
                OutputFile.write(output, out -> batch.run(out, progress -> true).orElseThrow());
        PrintWriter err = spec.commandLine().getErr();
        cases.notes().stream().limit(MOST_NOTES).forEach(note -> err.println(Wording.oneLine(note)));
        spec.commandLine().getOut().println(tally.describe() + " See " + output + ".");
        return tally.refused() > 0 ? Outfall.REFUSED : Outfall.DONE;
    }
}
