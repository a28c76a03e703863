package org.outfall.ui.form;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs a few pieces of work at once. More would end no sooner, would each hold memory, and would starve the compiler
 * that makes them fast.
 */
final class Turns {
    private final Semaphore free;
    private final Duration patience;

    /** Work that has waited past its patience goes ahead, so that a few long calculations cannot stop everyone. */
    Turns(int atOnce, Duration patience) {
        this.free = new Semaphore(atOnce, true);
        this.patience = patience;
    }

    <T> T take(Supplier<T> work) {
        boolean hasTurn = await();
        try {
            return work.get();
        } finally {
            if (hasTurn) {
                free.release();
            }
        }
    }

    private boolean await() {
        try {
            return free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
