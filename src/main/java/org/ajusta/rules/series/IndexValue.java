package org.ajusta.rules.series;

import java.math.BigDecimal;
import org.ajusta.tables.IndexPeriod;
import org.jspecify.annotations.Nullable;

/** One version of one figure. {@code version} and {@code publication} are absent for a value typed into a calculator. */
public record IndexValue(
        String series,
        IndexPeriod period,
        BigDecimal value,
        boolean provisional,
        @Nullable Long version,
        @Nullable Long publication) {

    public static IndexValue typed(String series, IndexPeriod period, BigDecimal value) {
        return new IndexValue(series, period, value, false, null, null);
    }
}
