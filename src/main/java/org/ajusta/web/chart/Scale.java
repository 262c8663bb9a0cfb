package org.ajusta.web.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Maps values onto an axis with round ticks. */
record Scale(BigDecimal low, BigDecimal high, BigDecimal step) {
    private static final BigDecimal TICKS = BigDecimal.valueOf(4);

    static Scale covering(Collection<BigDecimal> values) {
        BigDecimal least = values.stream().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
        BigDecimal most = values.stream().max(Comparator.naturalOrder()).orElse(BigDecimal.ONE);
        BigDecimal span =
                most.compareTo(least) == 0 ? most.abs().max(BigDecimal.ONE).movePointLeft(1) : most.subtract(least);
        BigDecimal rough = span.divide(TICKS, MathContext.DECIMAL32);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(rough.precision() - rough.scale() - 1);
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(candidate -> candidate.compareTo(rough) >= 0)
                .findFirst()
                .orElse(rough)
                .stripTrailingZeros();
        BigDecimal low = least.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        return new Scale(
                low, most.divide(step, 0, RoundingMode.CEILING).multiply(step).max(low.add(step)), step);
    }

    /** How far along an axis of {@code length} units the value lies. */
    int offset(BigDecimal value, int length) {
        return value.subtract(low)
                .multiply(BigDecimal.valueOf(length))
                .divide(high.subtract(low), 0, RoundingMode.HALF_UP)
                .intValue();
    }

    List<BigDecimal> ticks() {
        return Stream.iterate(low, tick -> tick.compareTo(high) <= 0, tick -> tick.add(step))
                .toList();
    }
}
