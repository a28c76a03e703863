package org.outfall.ui.batch;

import java.time.Instant;
import java.util.List;
import org.outfall.api.Figures;
import org.outfall.core.batch.Batch;

/** A batch as its page shows it. */
public record Job(
        String id,
        String method,
        String fileName,
        Batch.Format format,
        State state,
        int total,
        Batch.Tally tally,
        List<String> notes,
        String startedBy,
        Instant updatedAt) {
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    public boolean isRunning() {
        return state == State.RUNNING;
    }

    public boolean isDone() {
        return state == State.DONE;
    }

    public String describe() {
        return switch (state) {
            case RUNNING ->
                tally.done() < total
                        ? Figures.exact(tally.done()) + " of " + Figures.exact(total) + " rows"
                        : "Writing the output";
            case DONE -> tally.describe();
            case CANCELLED -> "It was cancelled, and has no output.";
            case FAILED -> "It stopped before its end, and has no output. Start it again.";
        };
    }
}
