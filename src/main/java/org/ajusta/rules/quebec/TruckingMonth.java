package org.ajusta.rules.quebec;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.ajusta.text.Text;

/** One row of the ministry's rate table. {@code gap} and {@code rate} are in percent, to two decimals. */
public record TruckingMonth(
        YearMonth month,
        BigDecimal referencePrice,
        BigDecimal previousPrice,
        BigDecimal gap,
        BigDecimal rate,
        Text reason) {}
