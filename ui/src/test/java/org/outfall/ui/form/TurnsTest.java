package org.outfall.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TurnsTest {
    private final Turns one = new Turns(1, Duration.ofHours(1));

    @Test
    void workWaitsUntilATurnIsFree() throws Exception {
        FutureTask<String> second = new FutureTask<>(() -> one.take(() -> "second"));
        Thread waiter = new Thread(second);
        boolean overlapped = one.take(() -> {
            waiter.start();
            while (waiter.isAlive() && waiter.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            return second.isDone();
        });
        assertThat(overlapped).isFalse();
        assertThat(second.get()).isEqualTo("second");
    }

    @Test
    void workThatFailsGivesItsTurnBack() {
        assertThatThrownBy(() -> one.take(() -> Integer.valueOf("none"))).isInstanceOf(NumberFormatException.class);
        assertThat(one.take(() -> "next")).isEqualTo("next");
    }

    @Test
    void workPastItsPatienceGoesAhead() {
        Turns impatient = new Turns(1, Duration.ofMillis(1));
        assertThat(impatient.take(() -> impatient.take(() -> "inner"))).isEqualTo("inner");
    }
}
