package org.ajusta.audit;

import jakarta.inject.Inject;
import java.util.List;
import org.ajusta.store.Json;
import org.ajusta.store.Now;
import org.ajusta.store.Service;
import org.ajusta.store.Writes;
import org.ajusta.text.Text;

/** Appends to the audit trail, in the same transaction as the action itself, and reads a record's history from it. */
@Service
public class Trail {
    @Inject
    Now now;

    @Writes
    public void record(Author author, Subject subject, Text what, String reason) {
        record(author, subject, what, reason, "");
    }

    @Writes
    public void record(Author author, Subject subject, Text what, String reason, String seal) {
        AuditHead head = AuditHead.get();
        var entry = new AuditEntry();
        entry.id = head.entries + 1;
        entry.happenedAt = now.instant();
        entry.actorId = author.id();
        entry.actorName = author.name();
        entry.subjectType = subject.type();
        entry.subjectId = subject.id();
        entry.what = Json.write(what);
        entry.reason = reason;
        entry.seal = seal;
        entry.hash = entry.hashAfter(head.hash);
        entry.persist();
        head.entries = entry.id;
        head.hash = entry.hash;
    }

    /** Oldest first. The caller has already checked who may see the subject. */
    public List<AuditEntry> history(Subject subject) {
        return AuditEntry.list("subjectType = ?1 and subjectId = ?2 order by id", subject.type(), subject.id());
    }
}
