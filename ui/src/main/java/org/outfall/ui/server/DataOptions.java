package org.outfall.ui.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.store.Database;
import picocli.CommandLine.Option;

/** The options that say where the data is, and the hold that a command has on it. */
final class DataOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database (default: ~/.outfall).")
    private Path folder = Path.of(System.getProperty("user.home"), ".outfall");

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description =
                    "PostgreSQL, in place of the embedded database. OUTFALL_DATABASE_PASSWORD may hold its password.")
    private @Nullable String url;

    /** @param folder null for PostgreSQL, which any number may use at once */
    record Held(Database database, @Nullable DataFolder folder) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            if (folder != null) {
                folder.close();
            }
        }
    }

    Path folder() {
        return folder;
    }

    boolean hasNothing() {
        return url == null && !Files.exists(folder.resolve("outfall.mv.db"));
    }

    Held open() throws IOException {
        if (url == null) {
            DataFolder held = DataFolder.open(folder);
            return new Held(Database.embedded(held.path()), held);
        }
        if (!url.startsWith(Database.POSTGRESQL)) {
            throw new IOException("--database takes an address such as jdbc:postgresql://HOST/NAME?user=USER.");
        }
        return new Held(new Database(url, "The PostgreSQL database"), null);
    }
}
