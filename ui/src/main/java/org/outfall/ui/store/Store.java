package org.outfall.ui.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.outfall.ui.server.Causes;
import org.outfall.ui.web.Failure;

/** Runs work in a transaction. Writes take turns, so what one has read stays true until it ends. */
@Singleton
public final class Store {
    private static final Logger LOG = Logger.getLogger(Store.class);
    private static final int TIMEOUT_SECONDS = 600;

    private final Database database;
    private final DataSource pool;
    private final EntityManager entities;

    /** Writers of this node wait here, and so leave the connections to readers. */
    private final java.util.concurrent.locks.ReentrantLock turn = new java.util.concurrent.locks.ReentrantLock(true);

    Store(Database database, DataSource pool, EntityManager entities) {
        this.database = database;
        this.pool = pool;
        this.entities = entities;
    }

    /** The time, as exactly as both databases keep it. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    public <T> T read(Callable<T> work) {
        if (turn.isHeldByCurrentThread()) {
            return QuarkusTransaction.joiningExisting().call(work);
        }
        try {
            return QuarkusTransaction.joiningExisting().call(work);
        } catch (org.hibernate.JDBCException | QuarkusTransactionException e) {
            throw unavailable("The database could not be read: " + Causes.root(e) + ".", e);
        }
    }

    /**
     * Returns only once the changes are on disk. Within another write, it is part of that one.
     *
     * @throws Failure.Refused with the cause, if they could not be written
     */
    public <T> T write(Callable<T> work) {
        if (turn.isHeldByCurrentThread()) {
            return read(work);
        }
        turn.lock();
        try {
            T outcome = QuarkusTransaction.requiringNew()
                    .timeout(TIMEOUT_SECONDS)
                    .call(() -> {
                        entities.createNativeQuery("select id from write_lock for update")
                                .getSingleResult();
                        return work.call();
                    });
            forceToDisk();
            return outcome;
        } catch (PersistenceException | QuarkusTransactionException | SQLException e) {
            throw unavailable(
                    "This was not saved, because the database could not be written: " + Causes.root(e)
                            + ". What was saved before is unharmed.",
                    e);
        } finally {
            turn.unlock();
        }
    }

    /** As {@link #write}, for work with no outcome. */
    public void change(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Within a write, the number for a new row of this kind. */
    public long nextId(Class<?> row) {
        Long last = entities.createQuery("select max(id) from " + row.getSimpleName(), Long.class)
                .getSingleResult();
        return last == null ? 1 : last + 1;
    }

    private static Failure.Refused unavailable(String message, Exception cause) {
        LOG.error(message, cause);
        return new Failure(503, message).thrown();
    }

    /** PostgreSQL has done so by the time that it acknowledges a commit. */
    private void forceToDisk() throws SQLException {
        if (database.isEmbedded()) {
            try (Connection connection = pool.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("CHECKPOINT SYNC");
            }
        }
    }
}
