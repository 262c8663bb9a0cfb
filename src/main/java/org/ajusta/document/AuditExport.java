package org.ajusta.document;

import java.util.List;
import org.ajusta.account.Actor;
import org.ajusta.claim.verify.AuditLog;
import org.ajusta.rules.field.Values;
import org.ajusta.store.Slice;

/** The trail as an export, with each entry's hash. */
public final class AuditExport {
    private AuditExport() {}

    public static Export of(AuditLog log, Actor actor, Values filters) {
        // Slice.all reads nothing yet, and a refusal must come before the download starts.
        log.list(actor, filters, null, 1);
        return Export.of(
                "verify.trail",
                Slice.all(after -> log.list(actor, filters, after, ClaimExports.PAGE)),
                List.of(
                        "verify.entry",
                        "payment.date",
                        "verify.by",
                        "verify.subject",
                        "verify.subject-id",
                        "verify.what",
                        "audit.reason",
                        "verify.hash"),
                entry -> List.of(
                        entry.id,
                        entry.happenedAt,
                        entry.actorName,
                        entry.subjectType,
                        entry.subjectId,
                        entry.description(),
                        entry.reason,
                        entry.hash));
    }
}
