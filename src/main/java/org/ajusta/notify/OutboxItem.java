package org.ajusta.notify;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.ajusta.store.Numbered;

/** A notice that has yet to be mailed to one person. */
@Entity
class OutboxItem extends Numbered {
    public long personId;
    public long noticeId;
    public int failures;
    public Instant dueAt;

    /** Until then an instance is sending it, and no other may. */
    public Instant takenUntil;
}
