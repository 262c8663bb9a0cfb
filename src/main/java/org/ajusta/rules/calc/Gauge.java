package org.ajusta.rules.calc;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * An index against its reference and band, for a chart.
 *
 * @param baseMonth absent when the reference is a fixed price
 */
public record Gauge(
        String series,
        @Nullable YearMonth baseMonth,
        YearMonth month,
        BigDecimal base,
        BigDecimal current,
        BigDecimal lower,
        BigDecimal upper,
        Position position) {}
