package org.outfall.ui.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code outfall serve}. Whatever can be checked before Quarkus starts is checked here, and refused in one line. */
@QuarkusMain
@Command(name = "outfall serve", description = "Serves the pages and the API.", sortOptions = false)
public final class Serve {
    private static final int FAILED = 1;
    private static final int REFUSED = 2;

    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8080). 0 takes any that is free.")
    private int port = 8080;

    @Option(names = "--data", paramLabel = "DIR", description = "Where assessments are kept (default: ~/.outfall).")
    private Path data = Path.of(System.getProperty("user.home"), ".outfall");

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further plug-in jars.")
    private @Nullable Path plugins;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    public static void main(String[] arguments) {
        Serve options = new Serve();
        CommandLine command = new CommandLine(options).setExpandAtFiles(false);
        try {
            command.parseArgs(arguments);
            if (options.help) {
                command.usage(System.out);
            } else {
                options.start();
            }
        } catch (CommandLine.ParameterException e) {
            exit(REFUSED, e.getMessage() + ". See \"outfall serve --help\".");
        } catch (IOException e) {
            exit(FAILED, String.valueOf(e.getMessage()));
        }
    }

    private void start() throws IOException {
        Address address = Address.free(host, port);
        if (!address.isLoopback()) {
            throw new IOException(
                    "Outfall has no sign-in here, so it listens only on this machine. Leave out --host " + host + ".");
        }
        Installation.load(plugins);
        try (DataFolder folder = DataFolder.open(data)) {
            System.setProperty("quarkus.http.host", address.host().getHostAddress());
            System.setProperty("quarkus.http.port", String.valueOf(address.port()));
            System.setProperty("quarkus.datasource.jdbc.url", ConfigText.literal(folder.jdbcUrl()));
            System.setProperty("outfall.address", address.url());
            Quarkus.run(Running.class, Serve::stopped);
        }
    }

    private static void stopped(Integer status, @Nullable Throwable failure) {
        if (failure == null) {
            System.exit(status);
        } else {
            exit(FAILED, "Outfall could not start: " + Causes.root(failure));
        }
    }

    private static void exit(int status, String message) {
        System.err.println(Wording.oneLine(message));
        System.exit(status);
    }
}
