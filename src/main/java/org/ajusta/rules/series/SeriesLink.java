package org.ajusta.rules.series;

import java.time.YearMonth;

/** {@code series} is discontinued or rebased after {@code month}; {@code successor} carries it on. */
public record SeriesLink(String series, String successor, YearMonth month) {}
