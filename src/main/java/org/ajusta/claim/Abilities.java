package org.ajusta.claim;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.ajusta.account.Actor;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** What one person may do with one claim now. Pages offer, and services allow, exactly this. */
public record Abilities(Actor actor, Claim claim) {

    /** Change a draft, or fix a returned claim and hand it in again. */
    public boolean editable() {
        return actor.contractor() && Move.SUBMIT.allowedFrom(claim.status);
    }

    public boolean discardable() {
        return actor.contractor() && claim.status == Status.DRAFT;
    }

    /** Never a correction that Ajusta raised, nor a deduction that a reviewer did. */
    public boolean withdrawable() {
        return actor.contractor() && claim.origin == Origin.CONTRACTOR && Move.WITHDRAW.allowedFrom(claim.status);
    }

    public boolean amendable() {
        return (actor.contractor() || actor.reviewer()) && claim.status.settled();
    }

    public boolean approvable() {
        return actor.reviewer() && Move.APPROVE.allowedFrom(claim.status) && !alreadyApprovedByActor();
    }

    public boolean alreadyApprovedByActor() {
        return Long.valueOf(actor.id()).equals(claim.firstApproverId);
    }

    /** Whether this reviewer's approval would be the first of two. */
    public boolean needsSecondApproval() {
        BigDecimal limit = claim.contract.authority.secondApprovalAbove;
        boolean large = limit != null && claim.amountSize.compareTo(limit) > 0;
        return claim.firstApproverId == null
                && (large || claim.enteredBySeveral || Long.valueOf(actor.id()).equals(claim.enteredById));
    }

    /** Only what a contractor raised can go back to them. */
    public boolean returnable() {
        return actor.reviewer() && claim.origin == Origin.CONTRACTOR && Move.RETURN.allowedFrom(claim.status);
    }

    public boolean rejectable() {
        return actor.reviewer() && Move.REJECT.allowedFrom(claim.status);
    }

    public boolean correctable() {
        return actor.reviewer() && claim.origin != Origin.SYSTEM && Move.RETURN.allowedFrom(claim.status);
    }

    public boolean assignable() {
        return actor.reviewer() && claim.status.undecided();
    }

    public boolean party() {
        return actor.contractor() || actor.reviewer();
    }

    /** Returns the claim, or refuses because its state or origin forbids the action. */
    public Claim require(Predicate<Abilities> ability) {
        if (ability.test(this)) {
            return claim;
        }
        if (claim.origin != Origin.CONTRACTOR && claim.status.undecided() && claim.status != Status.AWAITING_INDEX) {
            throw Refusal.conflict("wrong-state", Text.of("claim.not-from-contractor", claim.title()));
        }
        throw claim.wrongState();
    }
}
