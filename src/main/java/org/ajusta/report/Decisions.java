package org.ajusta.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How long a party's claims took from their last submission to approval or rejection, by month of work, latest first. */
public record Decisions(Party party, List<Decisions.Row> rows) {
    private static final BigDecimal DAY = BigDecimal.valueOf(Duration.ofDays(1).toSeconds());

    /** {@code claims} is above zero. */
    public record Row(YearMonth month, long claims, long seconds) {
        public BigDecimal meanDays() {
            return mean(seconds, claims);
        }
    }

    public long claims() {
        return rows.stream().mapToLong(Row::claims).sum();
    }

    /** Absent until something has been decided. */
    public @Nullable BigDecimal meanDays() {
        return rows.isEmpty()
                ? null
                : mean(rows.stream().mapToLong(Row::seconds).sum(), claims());
    }

    private static BigDecimal mean(long seconds, long claims) {
        return BigDecimal.valueOf(seconds).divide(DAY.multiply(BigDecimal.valueOf(claims)), 1, RoundingMode.HALF_UP);
    }
}
