package org.outfall.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.outfall.core.input.FileFaults;

/** A file that is replaced only by a whole new one. */
final class OutputFile {
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    static <T> T write(Path file, Content<T> content) throws IOException {
        Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
        part.toFile().deleteOnExit();
        try {
            T outcome;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part), 1 << 16)) {
                outcome = content.writeTo(out);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            return outcome;
        } catch (IOException e) {
            throw new IOException(file + " cannot be written: " + FileFaults.cause(e) + ".", e);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
