package org.ajusta.rules.series;

import java.time.YearMonth;

/** A month of a series that a result depends on, whether or not it has a value yet. */
public record SeriesMonth(String series, YearMonth month) {}
