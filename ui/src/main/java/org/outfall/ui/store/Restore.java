package org.outfall.ui.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.outfall.core.input.FileFaults;

/** Fills an empty database from a {@link Backup}, wholly or not at all. */
public final class Restore {
    private Restore() {}

    /** Proves that a file is a whole backup that this release can read. */
    static Backup.Manifest check(Path file) throws IOException {
        Backup.Manifest manifest;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            manifest = Backup.JSON.readValue(open(zip, Backup.MANIFEST), Backup.Manifest.class);
            for (Map.Entry<String, String> table :
                    requireNonNull(manifest.tables(), "it lists no tables").entrySet()) {
                MessageDigest digest = Hashes.digest();
                new DigestInputStream(open(zip, table.getKey() + ".jsonl"), digest)
                        .transferTo(OutputStream.nullOutputStream());
                if (!HexFormat.of().formatHex(digest.digest()).equals(table.getValue())) {
                    throw new IOException("its table " + table.getKey() + " is damaged");
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new IOException(
                    file + " is not a whole backup of Outfall's: "
                            + (e instanceof IOException fault ? FileFaults.cause(fault) : e.getMessage()) + ".",
                    e);
        }
        Schema.requireKnown(manifest.format(), "The backup " + file);
        return manifest;
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    /** The data keeps the format that it had. The server upgrades it when it starts. */
    public static void into(Database database, Path file) throws IOException {
        Backup.Manifest manifest = check(file);
        int found = Schema.versionOf(database);
        if (found == 0) {
            Schema.migrate(database, manifest.format());
        }
        try (Connection connection = database.connect();
                ZipFile zip = new ZipFile(file.toFile())) {
            connection.setAutoCommit(false);
            List<String> tables = Schema.tables(connection);
            if ((found != 0 && found != manifest.format()) || holdsRows(connection, tables)) {
                throw new IOException(database.name()
                        + " is not empty, and a restore never overwrites. Restore into a new folder or database.");
            }
            for (String table : tables) {
                fill(connection, table, open(zip, table + ".jsonl"));
            }
            connection.commit();
        } catch (SQLException e) {
            throw database.failed("filled, and was left empty", e);
        }
    }

    private static boolean holdsRows(Connection connection, List<String> tables) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String table : tables) {
                if (statement
                        .executeQuery("select 1 from " + table + " limit 1")
                        .next()) {
                    return true;
                }
            }
            return false;
        }
    }

    private static void fill(Connection connection, String table, InputStream lines) throws SQLException, IOException {
        List<SqlColumn> columns;
        try (Statement statement = connection.createStatement()) {
            columns = SqlColumn.of(statement
                    .executeQuery("select * from " + table + " limit 0")
                    .getMetaData());
        }
        String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
        try (PreparedStatement insert =
                        connection.prepareStatement("insert into " + table + " values (" + marks + ")");
                MappingIterator<JsonNode> rows =
                        Backup.JSON.readerFor(JsonNode.class).readValues(lines)) {
            while (rows.hasNextValue()) {
                JsonNode row = rows.nextValue();
                for (SqlColumn column : columns) {
                    column.write(insert, row.path(column.name()).textValue());
                }
                insert.executeUpdate();
            }
        }
    }
}
