package org.outfall.ui.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.outfall.ui.store.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fills an empty database from a backup.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.zip", description = "A file that \"outfall backup\" made.")
    private Path file;

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        try (DataOptions.Held held = data.open()) {
            Restore.into(held.database(), file);
        }
        System.out.println("Restored " + file + ".");
        return 0;
    }
}
