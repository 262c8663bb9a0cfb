package org.ajusta.rules.series;

import java.time.YearMonth;
import java.util.List;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** The series, links and tariff periods that the clauses' texts name. An installation starts from these. */
public record StandardSeries(List<Entry> series, List<SeriesLink> links, List<TariffPeriod> tariffs) {
    public static final StandardSeries SHIPPED = RuleData.load("series", StandardSeries.class);

    /**
     * @param delay the months after a month's start by which its value is normally out
     * @param last the final month of a discontinued series
     */
    public record Entry(
            String id,
            String en,
            String fr,
            SeriesKind kind,
            String unit,
            SeriesDefinition.@Nullable Base base,
            String publisher,
            int delay,
            @Nullable YearMonth last) {
        public SeriesDefinition definition() {
            return new SeriesDefinition(id, new Text.Bilingual(en, fr), kind, unit, base);
        }
    }

    /** Without any value. */
    public Indices indices() {
        return Indices.of(series.stream().map(Entry::definition).toList(), List.of(), links, tariffs);
    }
}
