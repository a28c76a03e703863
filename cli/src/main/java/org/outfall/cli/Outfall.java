package org.outfall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.run.Host;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit status: 0 done, 2 input refused, 1 anything else. */
@Command(
        name = "outfall",
        description = "Runs published environmental assessment methods.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Outfall.Version.class,
        subcommands = {
            Outfall.Serve.class,
            MethodsCommand.class,
            RunCommand.class,
            BatchCommand.class,
            VerifyCommand.class,
            CheckCommand.class,
            TuneCommand.class,
            Outfall.Backup.class,
            Outfall.Restore.class
        })
public final class Outfall {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int REFUSED = 2;

    /** These three are here for the list of commands alone. The launcher gives them to the server's jar. */
    @Command(name = "serve", description = "Serves the pages and the API. This is what no arguments do.")
    static final class Serve {}

    @Command(name = "backup", description = "Copies all the data into one file, also while a server runs.")
    static final class Backup {}

    @Command(name = "restore", description = "Fills an empty database from a backup.")
    static final class Restore {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Outfall " + Host.version()};
        }
    }

    private Outfall() {}

    public static void main(String[] arguments) {
        System.exit(execute(arguments, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
    }

    static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        int status = new CommandLine(new Outfall())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> refuseArguments(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    err.println(Wording.oneLine(requireNonNullElse(e.getMessage(), e.toString())));
                    return e instanceof InputRefusedException ? REFUSED : FAILED;
                })
                .execute(arguments);
        err.flush();
        return out.checkError() ? FAILED : status;
    }

    private static int refuseArguments(ParameterException e, PrintWriter err) {
        err.println(Wording.oneLine(String.valueOf(e.getMessage())));
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return REFUSED;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }
}
