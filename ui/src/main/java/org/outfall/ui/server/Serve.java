package org.outfall.ui.server;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.outfall.core.plugin.Catalog;
import org.outfall.ui.access.Mode;
import org.outfall.ui.store.Database;
import org.outfall.ui.store.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the pages and the API.", sortOptions = false)
final class Serve implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8080). 0 takes any that is free.")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further plug-in jars.")
    private @Nullable Path plugins;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private TeamOptions team = new TeamOptions();

    @Override
    public Integer call() throws IOException {
        Address address = Address.free(host, port);
        if (!address.isLoopback() && !team.isAsked()) {
            throw new IOException(
                    "Without sign-in, Outfall listens only on this machine. Add --team, or leave out --host " + host
                            + ".");
        }
        Catalog catalog = Catalog.installed(plugins, false);
        catalog.skipped().forEach(skipped -> System.err.println(skipped.describe()));
        try (DataOptions.Held held = data.open()) {
            Database database = held.database();
            DataFolder folder = held.folder();
            Schema.upgrade(database, folder == null ? null : folder.path().resolve("backups"));
            Mode mode = team.mode(address, database);
            if (folder != null) {
                new Doorbell(address.url(), mode.backupKey()).hangIn(folder.path());
            }
            Installation.hold(catalog, database, mode);
            System.setProperty("quarkus.http.host", address.host().getHostAddress());
            System.setProperty("quarkus.http.port", String.valueOf(address.port()));
            System.setProperty("quarkus.datasource.jdbc.url", ConfigText.literal(database.url()));
            System.setProperty("quarkus.rest-csrf.cookie-force-secure", String.valueOf(mode.isSecure()));
            System.setProperty("outfall.address", address.url());
            Quarkus.run(Running.class, Serve::stopped);
        }
        return 0;
    }

    private static void stopped(Integer status, @Nullable Throwable failure) {
        System.exit(
                failure == null
                        ? status
                        : Main.complain(Main.FAILED, "Outfall could not start: " + Causes.root(failure)));
    }
}
