package org.ajusta.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.ajusta.store.Json;
import org.ajusta.store.Sha256;
import org.ajusta.text.Text;
import org.hibernate.annotations.Immutable;

/** One thing that was done. Its hash covers all that it says and the hash of the entry before. */
@Entity
@Immutable
public class AuditEntry extends PanacheEntityBase {
    /** Counts from 1 with no gap. */
    @Id
    public Long id;

    public Instant happenedAt;
    public long actorId;
    public String actorName;

    @Enumerated(EnumType.STRING)
    public Subject.Type subjectType;

    public String subjectId;

    /** A {@link Text}, as JSON. */
    public String what;

    public String reason;

    /** The state in which the action left its subject, for verifying the subject against the trail. May be empty. */
    public String seal;

    public String hash;

    public Text description() {
        return Json.read(what, Text.class);
    }

    public String hashAfter(String previous) {
        return Sha256.of(
                previous,
                id.toString(),
                Long.toString(happenedAt.toEpochMilli()),
                Long.toString(actorId),
                actorName,
                subjectType.name(),
                subjectId,
                what,
                reason,
                seal);
    }
}
