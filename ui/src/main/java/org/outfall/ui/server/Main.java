package org.outfall.ui.server;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.outfall.core.input.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that need the database. Whatever can be checked before Quarkus starts is refused in one line. */
@QuarkusMain
@Command(
        name = "outfall",
        subcommands = {Serve.class, BackupCommand.class, RestoreCommand.class})
public final class Main {
    static final int FAILED = 1;
    private static final int REFUSED = 2;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> complain(
                        REFUSED,
                        e.getMessage() + ". See \""
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\"."))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> complain(FAILED, requireNonNullElse(e.getMessage(), e.toString())))
                .execute(arguments));
    }

    static int complain(int status, String message) {
        System.err.println(Wording.oneLine(message));
        return status;
    }
}
