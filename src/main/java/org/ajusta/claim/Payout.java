package org.ajusta.claim;

import jakarta.inject.Inject;
import org.ajusta.account.Actor;
import org.ajusta.store.Service;
import org.ajusta.store.Writes;
import org.ajusta.text.Text;

/** The two changes that payment makes to an approved claim. The caller has checked who may make them. */
@Service
@Writes
public class Payout {
    @Inject
    Journal journal;

    /** Frees a held claim for the next payment run. */
    public void release(Actor actor, Claim claim, long settlementId) {
        if (!claim.held) {
            throw claim.wrongState();
        }
        claim.held = false;
        claim.settlementId = settlementId;
        journal.record(
                claim,
                ClaimEvent.Kind.SETTLED,
                actor,
                Text.of("claim.history.settled", Long.toString(settlementId)),
                "");
    }

    /** Refuses a claim that is held, not approved, or paid already. */
    public void pay(Actor actor, Claim claim, long paymentRunId) {
        if (claim.held) {
            throw claim.wrongState();
        }
        claim.move(Move.PAY);
        claim.paymentRunId = paymentRunId;
        journal.record(
                claim, ClaimEvent.Kind.PAID, actor, Text.of("claim.history.paid", Long.toString(paymentRunId)), "");
    }
}
