package org.outfall.ui.store;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.outfall.core.input.Wording;
import org.outfall.ui.web.Failure;

/** Holds what is too large to travel with an open form, such as the rows of a table that are not on the page. */
@Singleton
public final class Parking {
    private static final Duration KEPT = Duration.ofDays(30);

    private final Store store;
    private final EntityManager database;

    Parking(Store store, EntityManager database) {
        this.store = store;
        this.database = database;
    }

    /** Returns the ticket that fetches the bytes again, from any node. */
    public String park(byte[] bytes) {
        String ticket = Hashes.sha256(bytes);
        Instant now = Instant.now();
        return store.write(() -> {
            database.createNativeQuery("delete from parked where parked_at < ?1")
                    .setParameter(1, now.minus(KEPT))
                    .executeUpdate();
            int renewed = database.createNativeQuery("update parked set parked_at = ?2 where ticket = ?1")
                    .setParameter(1, ticket)
                    .setParameter(2, now)
                    .executeUpdate();
            if (renewed == 0) {
                database.createNativeQuery(
                                "insert into parked (ticket, parked_at, gzipped) values (?1, ?2, ?3) on conflict do nothing")
                        .setParameter(1, ticket)
                        .setParameter(2, now)
                        .setParameter(3, Gzip.pack(bytes))
                        .executeUpdate();
            }
            return ticket;
        });
    }

    public byte[] fetch(String ticket) {
        List<?> found = store.read(
                () -> database.createNativeQuery("select gzipped from parked where ticket = ?1", byte[].class)
                        .setParameter(1, Wording.oneLine(ticket))
                        .getResultList());
        if (found.isEmpty()) {
            throw new Failure(
                            410,
                            "This form was left open for more than " + KEPT.toDays()
                                    + " days, and its large table or file is no longer held. Open the saved assessment again.")
                    .thrown();
        }
        return Gzip.unpack((byte[]) found.get(0));
    }
}
