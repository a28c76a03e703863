package org.outfall.ui.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.outfall.ui.server.Causes;

/**
 * Where the data is.
 *
 * @param name how a message names it. The address may hold a password, so it is never shown.
 */
public record Database(String url, String name) {
    public static final String POSTGRESQL = "jdbc:postgresql:";
    static final String H2 = "jdbc:h2:";

    /** With its default write delay, H2 loses commits that it has acknowledged when it is killed. */
    public static Database embedded(Path folder) {
        return new Database(
                H2 + "file:" + folder.resolve("outfall")
                        + ";WRITE_DELAY=0;MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;LOCK_TIMEOUT=120000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0",
                "The database in " + folder);
    }

    public boolean isEmbedded() {
        return url.startsWith(H2);
    }

    /** H2 writes to its file whenever it opens it, unless it is told not to. */
    Database untouched() {
        return new Database(url.replace(";WRITE_DELAY=0", ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE"), name);
    }

    @Nullable
    String password() {
        return isEmbedded() ? null : System.getenv("OUTFALL_DATABASE_PASSWORD");
    }

    public Connection connect() throws SQLException {
        Properties login = new Properties();
        Optional.ofNullable(password()).ifPresent(password -> login.setProperty("password", password));
        Connection connection = (isEmbedded() ? new org.h2.Driver() : new org.postgresql.Driver()).connect(url, login);
        if (connection == null) {
            throw new SQLException("the address is not one that its driver reads");
        }
        return connection;
    }

    /** Puts a failure into one line. */
    public IOException failed(String doing, Exception cause) {
        return new IOException(
                name + " cannot be " + doing + ": " + Causes.root(cause).replace(url, "its address"), cause);
    }
}
