package org.outfall.ui.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.outfall.ui.server.Causes;
import org.outfall.ui.web.Failure;

/** Runs work in a transaction. */
@Singleton
public final class Store {
    private static final Logger LOG = Logger.getLogger(Store.class);
    private static final int TIMEOUT_SECONDS = 600;

    private final DataSource database;

    Store(DataSource database) {
        this.database = database;
    }

    public <T> T read(Callable<T> work) {
        return QuarkusTransaction.joiningExisting().call(work);
    }

    /**
     * Returns only once the changes are on disk.
     *
     * @throws Failure.Refused with the cause, if they could not be written
     */
    public <T> T write(Callable<T> work) {
        try {
            T outcome =
                    QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(work);
            forceToDisk();
            return outcome;
        } catch (PersistenceException | QuarkusTransactionException | SQLException e) {
            LOG.error("A write failed", e);
            throw new Failure(
                            503,
                            "This was not saved, because the database could not be written: " + Causes.root(e)
                                    + ". What was saved before is unharmed.")
                    .thrown();
        }
    }

    private void forceToDisk() throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        }
    }
}
