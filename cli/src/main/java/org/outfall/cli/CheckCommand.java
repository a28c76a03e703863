package org.outfall.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.outfall.core.check.Check;
import org.outfall.core.check.MethodChecks;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.plugin.Plugin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Runs the checks that every plug-in must pass. This runs the plug-in's code.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PLUGIN.jar", description = "The plug-in.")
    private Path jar;

    @Override
    public Integer call() {
        Catalog catalog = Catalog.of(jar);
        Plugin plugin = catalog.plugins().get(0);
        if (plugin.isSkipped()) {
            spec.commandLine().getErr().println(plugin.describe());
            return Outfall.REFUSED;
        }
        PrintWriter out = spec.commandLine().getOut();
        out.println(Wording.oneLine(plugin.file() + " " + plugin.version() + ", SHA-256 " + plugin.sha256()));
        int failed = 0;
        for (InstalledMethod method : catalog.methods()) {
            out.println(method.id());
            for (Check check : MethodChecks.of(method)) {
                List<String> faults = check.faults();
                out.println((faults.isEmpty() ? "  ok    " : "  FAIL  ") + check.name());
                faults.forEach(fault -> out.println("          " + Wording.oneLine(fault)));
                failed += faults.isEmpty() ? 0 : 1;
            }
        }
        out.println(failed == 0 ? "Every check passes." : "Checks that fail: " + failed + ".");
        return failed == 0 ? Outfall.DONE : Outfall.FAILED;
    }
}
