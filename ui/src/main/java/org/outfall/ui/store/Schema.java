package org.outfall.ui.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;
import org.outfall.core.input.FileFaults;

/** The version of a database's tables, and the way to a later one. */
public final class Schema {
    /** The number of the last file in db/migration. */
    static final int VERSION = 3;

    private static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    /**
     * Brings a database up to this release.
     *
     * @param backups where a backup goes first; null for a database that its administrator backs up
     * @throws IOException if that fails, or if the data is from a newer release
     */
    public static void upgrade(Database database, @Nullable Path backups) throws IOException {
        int found = versionOf(database);
        if (found == VERSION) {
            return;
        }
        if (found > 0 && backups != null) {
            Path file = backups.resolve(
                    "before-format-" + VERSION + "-" + Instant.now().toString().replaceAll("\\W", "") + ".zip");
            try {
                Files.createDirectories(backups);
                Backup.save(file, out -> Backup.write(database, out));
            } catch (IOException e) {
                throw new IOException(
                        "The backup before the upgrade failed, so nothing was changed: " + FileFaults.cause(e) + ".",
                        e);
            }
            System.err.println("Upgrading the data. A backup of it is in " + file + ".");
        }
        migrate(database, VERSION);
    }

    /** 0 for a database with no tables of ours. It changes nothing. */
    static int versionOf(Database database) throws IOException {
        try (Connection connection = database.untouched().connect()) {
            return requireKnown(versionOf(connection), database.name());
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.DATABASE_NOT_FOUND_WITH_IF_EXISTS_1) {
                return 0;
            }
            throw database.failed("opened, and was left as it is", e);
        }
    }

    static int versionOf(Connection connection) throws SQLException {
        if (!allTables(connection).contains(HISTORY)) {
            return 0;
        }
        try (Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(
                        "select max(cast(version as integer)) from " + HISTORY + " where success")) {
            found.next();
            return found.getInt(1);
        }
    }

    static int requireKnown(int version, String holder) throws IOException {
        if (version > VERSION) {
            throw new IOException(holder + " is from a newer release of Outfall (format " + version
                    + "; this one reads up to " + VERSION + "). It was left as it is. Use that release.");
        }
        return version;
    }

    static void migrate(Database database, int target) throws IOException {
        try {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(database.url(), null, database.password())
                    .target(String.valueOf(target))
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw database.failed("given its tables", e);
        }
    }

    /** The tables that hold data, each after those that it refers to. */
    static List<String> tables(Connection connection) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        for (String table : allTables(connection)) {
            addAfterItsParents(connection, table, ordered);
        }
        ordered.removeAll(Set.of(HISTORY, "write_lock", "batch", "batch_part"));
        return List.copyOf(ordered);
    }

    private static void addAfterItsParents(Connection connection, String table, Set<String> ordered)
            throws SQLException {
        for (String parent :
                names(connection.getMetaData().getImportedKeys(null, connection.getSchema(), table), "PKTABLE_NAME")) {
            addAfterItsParents(connection, parent, ordered);
        }
        ordered.add(table);
    }

    private static Set<String> allTables(Connection connection) throws SQLException {
        return names(
                connection.getMetaData().getTables(null, connection.getSchema(), null, new String[] {"TABLE"}),
                "TABLE_NAME");
    }

    private static Set<String> names(ResultSet rows, String column) throws SQLException {
        try (rows) {
            Set<String> names = new TreeSet<>();
            while (rows.next()) {
                names.add(rows.getString(column));
            }
            return names;
        }
    }
}
