package org.ajusta.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class BackgroundTest {
    @Test
    void aStopWaitsForTheStepUnderWayAndNoOtherBegins() throws Exception {
        var background = new Background();
        var stop = new FutureTask<>(() -> {
            background.finish();
            return true;
        });
        var stopper = new Thread(stop);

        Optional<Boolean> stoppedMeanwhile = background.step(() -> {
            stopper.start();
            while (stopper.isAlive() && stopper.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            return stop.isDone();
        });

        assertThat(stoppedMeanwhile).contains(false);
        assertThat(stop.get()).isTrue();
        assertThat(background.step(() -> "another")).isEmpty();
    }
}
