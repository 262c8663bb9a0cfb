package org.ajusta.payment;

import java.util.List;
import org.ajusta.account.Authority;
import org.ajusta.store.Slice;

/**
 * What a run would pay now.
 *
 * @param lines one page of its contracts
 * @param mayChange the claims that have a pending correction or await recalculation
 * @param fingerprint stands for exactly these claims
 */
public record RunPreview(
        Authority authority, List<Net> totals, Slice<PaymentLine> lines, List<Long> mayChange, String fingerprint) {
    private static final int MOST_NAMED = 20;

    public List<Long> firstThatMayChange() {
        return mayChange.stream().limit(MOST_NAMED).toList();
    }

    public long claims() {
        return Net.count(totals);
    }
}
