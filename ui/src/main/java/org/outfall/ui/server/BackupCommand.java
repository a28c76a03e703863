package org.outfall.ui.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.outfall.core.input.FileFaults;
import org.outfall.ui.store.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copies all the data into one file, also while a server runs.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE.zip",
            description = "The file to make (default: one named for this moment).")
    private Path file = Path.of("outfall-"
            + Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace(":", "") + ".zip");

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        if (data.hasNothing()) {
            throw new IOException("The folder " + data.folder() + " holds no data. Check --data.");
        }
        if (Files.exists(file)) {
            throw new IOException(file + " exists, and a backup never overwrites. Give another name.");
        }
        try {
            Backup.save(file, this::write);
        } catch (FileSystemException e) {
            throw new IOException("The backup failed at " + e.getFile() + ": " + FileFaults.cause(e) + ".", e);
        }
        System.out.println("Backed up to " + file + ".");
        return 0;
    }

    private void write(OutputStream out) throws IOException {
        try (DataOptions.Held held = data.open()) {
            Backup.write(held.database(), out);
        } catch (DataFolder.Locked e) {
            Doorbell.in(data.folder()).fetchBackup(out);
        }
    }
}
