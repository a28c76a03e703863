package org.outfall.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.verify.Claim;
import org.outfall.core.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Recomputes a report, and ends with status 0 only if it agrees.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.pdf|FILE.json", description = "A PDF report, or a calculation in JSON.")
    private String file;

    @Mixin
    private DefaultsOption defaults;

    @Mixin
    private PluginsOption plugins;

    @Override
    public Integer call() throws IOException {
        Claim claim = Claim.in(Source.bytes("file", file));
        InstalledMethod method = plugins.catalog().methodOf(claim.document());
        Verification verification = Verification.of(
                claim, method, defaults.find(method, claim.document().defaults()));
        PrintWriter out = spec.commandLine().getOut();
        out.println(Wording.oneLine(verification.title() + ". " + verification.verdict()));
        Stream.concat(verification.differences().stream(), verification.notes().stream())
                .forEach(line -> out.println("  " + Wording.oneLine(line)));
        return verification.agrees() ? Outfall.DONE : Outfall.FAILED;
    }
}
