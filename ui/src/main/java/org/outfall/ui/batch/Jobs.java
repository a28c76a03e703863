package org.outfall.ui.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.outfall.core.batch.Batch;
import org.outfall.core.batch.Cases;
import org.outfall.core.input.Wording;
import org.outfall.ui.access.Visitor;
import org.outfall.ui.server.Causes;
import org.outfall.ui.store.Gzip;
import org.outfall.ui.store.Hashes;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;
import org.outfall.ui.web.Texts;

/** Runs batches in the background. Their progress and output are in the database, so any node can give them. */
@Singleton
final class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);
    private static final Duration KEPT = Duration.ofDays(7);
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(500);

    /** A batch that has said nothing for this long has lost its node. */
    private static final Duration SILENCE = Duration.ofMinutes(3);

    private static final int PART_BYTES = 4 << 20;
    private static final int MOST_NOTES = 100;

    private final Semaphore turns = new Semaphore(2);
    private final Store store;
    private final EntityManager database;
    private final Visitor visitor;

    Jobs(Store store, EntityManager database, Visitor visitor) {
        this.store = store;
        this.database = database;
        this.visitor = visitor;
    }

    String start(String fileName, Cases cases, Batch.Order order) {
        BatchRow row = new BatchRow();
        row.id = Hashes.random(12);
        row.method = cases.method().id();
        row.fileName = Texts.listed(fileName);
        row.format = order.format();
        row.total = cases.count();
        row.startedBy = Texts.listed(visitor.person().signature());
        row.updatedAt = Store.now();
        if (!turns.tryAcquire()) {
            throw new Failure(429, "Two batches are running already. Start this one when either has ended.").thrown();
        }
        try {
            store.change(() -> {
                BatchRow.delete("updatedAt < ?1", Store.now().minus(KEPT));
                row.persist();
            });
        } catch (RuntimeException e) {
            turns.release();
            throw e;
        }
        Thread thread = new Thread(() -> run(row.id, cases, order), "batch");
        thread.setDaemon(true);
        thread.start();
        return row.id;
    }

    private void run(String id, Cases cases, Batch.Order order) {
        try (Parts output = new Parts(id)) {
            AtomicReference<Instant> reported = new AtomicReference<>(Instant.EPOCH);
            Optional<Batch.Tally> tally = new Batch(cases, order).run(output, now -> {
                boolean due = now.done() == cases.count()
                        || requireNonNull(reported.get()).plus(BETWEEN_REPORTS).isBefore(Instant.now());
                if (due) {
                    reported.set(Instant.now());
                }
                return !due || update(id, row -> count(row, now));
            });
            if (tally.isPresent()) {
                output.keep();
                update(id, row -> {
                    count(row, tally.get());
                    row.state = Job.State.DONE;
                    row.notes = cases.notes().stream()
                            .limit(MOST_NOTES)
                            .map(note -> Texts.stored(note, 900))
                            .collect(joining("\n"));
                });
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.error("A batch failed", e);
            update(id, row -> {
                row.state = Job.State.FAILED;
                row.notes = Texts.listed(Causes.root(e));
            });
        } finally {
            turns.release();
        }
    }

    private static void count(BatchRow row, Batch.Tally tally) {
        row.done = tally.done();
        row.refused = tally.refused();
    }

    /** Changes a batch if it is still running, and tells whether it was. */
    private boolean update(String id, Consumer<BatchRow> change) {
        return store.write(() -> {
            BatchRow row = row(id);
            boolean running = row.state == Job.State.RUNNING;
            if (running) {
                change.accept(row);
                row.updatedAt = Store.now();
            }
            return running;
        });
    }

    void cancel(String id) {
        update(id, row -> row.state = Job.State.CANCELLED);
    }

    Job get(String id) {
        return store.read(() -> view(row(id)));
    }

    List<Job> recent(String method) {
        return store.read(
                () -> BatchRow.<BatchRow>find("method = ?1 order by updatedAt desc", method).page(0, 10).list().stream()
                        .map(Jobs::view)
                        .toList());
    }

    void copyOutput(String id, OutputStream out) throws IOException {
        int parts = store.read(() -> row(id).parts);
        for (int part = 0; part < parts; part++) {
            int number = part;
            out.write(Gzip.unpack(store.read(() -> (byte[]) database.createNativeQuery(
                            "select gzipped from batch_part where batch = ?1 and number = ?2", byte[].class)
                    .setParameter(1, id)
                    .setParameter(2, number)
                    .getSingleResult())));
        }
    }

    private static BatchRow row(String id) {
        return BatchRow.<BatchRow>findByIdOptional(Wording.oneLine(id))
                .orElseThrow(() ->
                        Failure.notFound("There is no such batch. A batch is kept for " + KEPT.toDays() + " days."));
    }

    private static Job view(BatchRow row) {
        boolean lost =
                row.state == Job.State.RUNNING && row.updatedAt.plus(SILENCE).isBefore(Instant.now());
        return new Job(
                row.id,
                row.method,
                row.fileName,
                row.format,
                lost ? Job.State.FAILED : row.state,
                row.total,
                new Batch.Tally(row.done, row.refused),
                row.notes.lines().toList(),
                row.startedBy,
                row.updatedAt);
    }

    /** Stores an output a piece at a time, however large it grows. */
    private final class Parts extends ByteArrayOutputStream {
        private final String id;

        Parts(String id) {
            this.id = id;
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            if (size() >= PART_BYTES) {
                keep();
            }
        }

        void keep() {
            byte[] packed = Gzip.pack(toByteArray());
            reset();
            update(
                    id,
                    row -> database.createNativeQuery("insert into batch_part values (?1, ?2, ?3)")
                            .setParameter(1, id)
                            .setParameter(2, row.parts++)
                            .setParameter(3, packed)
                            .executeUpdate());
        }
    }
}
