package org.ajusta.index;

import java.util.Set;
import org.ajusta.rules.series.SeriesMonth;
import org.ajusta.text.Text;

/**
 * Fired inside the write that changed what calculations read, once {@link IndexStore#current} shows the change. What an
 * observer writes is committed with it, or not at all.
 *
 * @param months the month of each value that was added, revised or retracted, or that became final
 * @param wholeSeries a series whose link changed, or {@link TariffPeriod#seriesOf} a schedule whose periods changed
 * @param cause reads like "publication 12 (prices.xls)"
 */
public record IndicesChanged(Set<SeriesMonth> months, Set<String> wholeSeries, Text cause) {}
