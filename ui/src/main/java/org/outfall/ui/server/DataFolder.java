package org.outfall.ui.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;
import org.outfall.core.input.FileFaults;

/** The folder of the embedded database, held by one server at a time. */
final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    /** Another Outfall has the folder. */
    static final class Locked extends IOException {
        private static final long serialVersionUID = 1;

        Locked(String message) {
            super(message);
        }
    }

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder open(Path given) throws IOException {
        Path path = given.toAbsolutePath().normalize();
        String name = "The data folder " + path;
        if (path.toString().contains(";")) {
            throw new IOException(
                    name + " has a semicolon in its name, which the database cannot take. Choose another with --data.");
        }
        FileChannel lock;
        try {
            Files.createDirectories(path);
            requireWritable(path);
            requireWritable(path.resolve("outfall.mv.db"));
            lock = FileChannel.open(path.resolve("outfall.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new IOException(
                    name + " cannot be written: " + FileFaults.cause(e) + ". Choose another with --data.", e);
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new Locked(
                    name + " is locked by another Outfall. Stop that one, or choose another folder with --data.");
        }
        return new DataFolder(path, lock);
    }

    /** The superuser could write anyway, but whoever took away every right to write meant it. */
    private static void requireWritable(Path file) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        boolean sealed = posix != null
                && Collections.disjoint(
                        posix.readAttributes().permissions(),
                        Set.of(
                                PosixFilePermission.OWNER_WRITE,
                                PosixFilePermission.GROUP_WRITE,
                                PosixFilePermission.OTHERS_WRITE));
        if (sealed || !Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
