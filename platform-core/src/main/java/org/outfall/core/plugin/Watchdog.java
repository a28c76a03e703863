package org.outfall.core.plugin;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs a plug-in's code on a thread of its own, so that whatever it throws, or however long it takes, only its caller fails. */
public final class Watchdog {
    private static final long USUAL_SECONDS = Long.getLong("outfall.timeLimit", 30);
    private static final int ROWS_IN_A_SECOND = 2000;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(Watched::new);

    private Watchdog() {}

    private static final class Watched extends Thread {
        Watched(Runnable work) {
            super(work, "plug-in");
            setDaemon(true);
        }
    }

    /**
     * Gives the outcome of some work. Within other watched work it is part of that.
     *
     * @param rows of the tables that it works on, which add to its time
     * @throws ExecutionException around what it threw, or around a {@link TimeoutException} that says how long it had
     */
    public static <T> T run(int rows, Callable<T> work) throws ExecutionException {
        if (Thread.currentThread() instanceof Watched) {
            try {
                return work.call();
            } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
                throw new ExecutionException(e);
            }
        }
        long seconds = USUAL_SECONDS + rows / ROWS_IN_A_SECOND;
        AtomicReference<@Nullable Thread> running = new AtomicReference<>();
        Future<T> outcome = THREADS.submit(() -> {
            running.set(Thread.currentThread());
            try {
                return work.call();
            } finally {
                synchronized (running) {
                    running.set(null);
                }
            }
        });
        try {
            return outcome.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            outcome.cancel(true);
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(() -> stop(running));
            throw new ExecutionException(
                    new TimeoutException("it ran for longer than " + seconds + " seconds, and was stopped"));
        } catch (InterruptedException e) {
            outcome.cancel(true);
            Thread.currentThread().interrupt();
            throw new ExecutionException(e);
        }
    }

    /** A loop that ignores its interrupt would keep a core for good. Java 20 and later cannot end it. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void stop(AtomicReference<@Nullable Thread> running) {
        synchronized (running) {
            Thread thread = running.get();
            if (thread != null && Runtime.version().feature() < 20) {
                thread.stop();
            }
        }
    }
}
