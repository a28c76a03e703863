package org.outfall.ui.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Set;
import org.outfall.core.input.FileFaults;

/** The folder of the embedded database, held by one server at a time. */
final class DataFolder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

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
            throw new IOException(
                    name + " is locked by another Outfall. Stop that one, or choose another folder with --data.");
        }
        DataFolder folder = new DataFolder(path, lock);
        try {
            DriverManager.getConnection(folder.jdbcUrl()).close();
        } catch (SQLException e) {
            lock.close();
            throw new IOException(
                    "The database in " + path + " cannot be opened, and was left as it is: " + Causes.root(e), e);
        }
        return folder;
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

    /** With its default write delay, H2 loses commits that it has acknowledged when it is killed. */
    String jdbcUrl() {
        return "jdbc:h2:file:" + path.resolve("outfall")
                + ";WRITE_DELAY=0;MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
