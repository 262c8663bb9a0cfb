package org.ajusta.benchmark.ledger;

import java.sql.SQLException;
import java.time.Instant;
import org.ajusta.account.Actor;
import org.ajusta.audit.AuditEntry;
import org.ajusta.audit.Subject;
import org.ajusta.store.Json;
import org.ajusta.text.Text;

/** Carries the audit trail on from where the server left it. */
final class Chain {
    private final Bulk bulk;
    private final Bulk.Table entries;
    private long length;
    private String hash;

    Chain(Bulk bulk) {
        this.bulk = bulk;
        entries = bulk.table(
                "audit_entry",
                "id, happened_at, actor_id, actor_name, subject_type, subject_id, what, reason, seal, hash");
        length = bulk.number("select entries from audit_head");
        hash = bulk.select("select hash from audit_head", row -> row.getString(1))
                .get(0);
    }

    void record(Instant moment, Actor actor, Subject subject, Text what, String reason, String seal) {
        var entry = new AuditEntry();
        entry.id = ++length;
        entry.happenedAt = moment;
        entry.actorId = actor.id();
        entry.actorName = actor.name();
        entry.subjectType = subject.type();
        entry.subjectId = subject.id();
        entry.what = Json.write(what);
        entry.reason = reason;
        entry.seal = seal;
        hash = entry.hashAfter(hash);
        entries.add(
                length, moment, actor.id(), actor.name(), subject.type(), subject.id(), entry.what, reason, seal, hash);
    }

    void finish() throws SQLException {
        bulk.execute("update audit_head set entries = %s, hash = '%s'".formatted(length, hash));
    }
}
