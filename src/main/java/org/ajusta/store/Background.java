package org.ajusta.store;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/** Keeps the database open under scheduled work: a stop waits for the steps under way, and no other begins. */
@Singleton
public class Background {
    private static final int LONGEST_WAIT_SECONDS = 20;

    private final ReadWriteLock steps = new ReentrantReadWriteLock();
    private volatile boolean stopping;

    /** The step's result, or nothing if the server is stopping. */
    public <T> Optional<T> step(Supplier<T> work) {
        steps.readLock().lock();
        try {
            return stopping ? Optional.empty() : Optional.of(work.get());
        } finally {
            steps.readLock().unlock();
        }
    }

    void stop(@Observes ShutdownEvent event, Scheduler scheduler) throws InterruptedException {
        scheduler.pause();
        finish();
    }

    void finish() throws InterruptedException {
        stopping = true;
        if (steps.writeLock().tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
            steps.writeLock().unlock();
        }
    }
}
