package org.ajusta.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;

/** The time that records are stamped with. */
@ApplicationScoped
public class Now {
    private static final ThreadLocal<Instant> PRETENDED = new ThreadLocal<>();

    /** To the millisecond, which every database gives back unchanged. */
    public Instant instant() {
        Instant pretended = PRETENDED.get();
        return (pretended == null ? Instant.now() : pretended).truncatedTo(ChronoUnit.MILLIS);
    }

    public LocalDate today(ZoneId zone) {
        return instant().atZone(zone).toLocalDate();
    }

    /** Runs {@code work} as if it were {@code moment}, so that a demo can have a past. */
    public <T> T pretending(Instant moment, Supplier<T> work) {
        PRETENDED.set(moment);
        try {
            return work.get();
        } finally {
            PRETENDED.remove();
        }
    }
}
