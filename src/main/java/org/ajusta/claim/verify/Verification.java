package org.ajusta.claim.verify;

import java.time.Instant;
import java.util.List;

/**
 * What a verification found, as of the moment when the trail had {@code entries} entries and ended in {@code headHash}.
 *
 * @param faults the first of each place; {@code faultCount} counts them all
 */
public record Verification(
        Instant at,
        long entries,
        String headHash,
        long claims,
        long calculations,
        long faultCount,
        List<Fault> faults) {
    public boolean sound() {
        return faultCount == 0;
    }
}
