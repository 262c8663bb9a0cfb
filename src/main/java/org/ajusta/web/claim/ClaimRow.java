package org.ajusta.web.claim;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ajusta.account.Actor;
import org.ajusta.account.Authority;
import org.ajusta.claim.Abilities;
import org.ajusta.claim.Claim;
import org.ajusta.claim.Review;
import org.ajusta.text.Refusal;

/** A claim in a list, with its age in its authority's calendar days. */
public record ClaimRow(Claim claim, long daysWaiting, boolean approvable) {

    public static List<ClaimRow> of(List<Claim> claims, Actor actor, Instant now) {
        return claims.stream()
                .map(claim -> {
                    Authority authority = claim.contract.authority;
                    long days = claim.submittedAt == null
                            ? 0
                            : ChronoUnit.DAYS.between(authority.day(claim.submittedAt), authority.day(now));
                    return new ClaimRow(claim, days, new Abilities(actor, claim).approvable());
                })
                .toList();
    }

    /** The claim and the amount on show, as a ticked box sends them. */
    public String seen() {
        return claim.id + ":" + requireNonNull(claim.amount).toPlainString();
    }

    static Review.Seen read(String seen) {
        if (!seen.matches("\\d{1,18}:.+")) {
            throw Refusal.notFound();
        }
        return Review.Seen.shown(
                Long.parseLong(seen.substring(0, seen.indexOf(':'))), seen.substring(seen.indexOf(':') + 1));
    }
}
