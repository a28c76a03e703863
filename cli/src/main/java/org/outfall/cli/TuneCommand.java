package org.outfall.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.outfall.core.calculation.Calculation;
import org.outfall.core.calculation.CalculationJson;
import org.outfall.core.input.InputDocument;
import org.outfall.core.input.Json;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.run.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The launcher runs this while Java notes the classes that it loads, and gives later starts that archive. */
@Command(
        name = "tune",
        description = "Makes later starts faster. Run it once, after installing or updating Outfall or Java.")
final class TuneCommand implements Callable<Integer> {
    @Mixin
    private PluginsOption plugins = new PluginsOption();

    @Override
    public Integer call() throws IOException {
        boolean first = true;
        for (InstalledMethod method : plugins.catalog().methods()) {
            for (InputDocument example : method.examples().values()) {
                Case prepared = new Case(method, example);
                Calculation calculation = prepared.calculate();
                Json.compact(CalculationJson.of(calculation, example));
                if (first) {
                    Report.of(prepared, calculation).pdf(Paper.LETTER);
                }
                first = false;
            }
        }
        return Outfall.DONE;
    }
}
