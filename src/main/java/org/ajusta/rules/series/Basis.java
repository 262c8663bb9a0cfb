package org.ajusta.rules.series;

import java.util.List;

/** Exactly what one calculation looked up: enough to replay it after any later publication. */
public record Basis(
        List<SeriesDefinition> series, List<IndexValue> values, List<SeriesLink> links, List<TariffPeriod> tariffs) {

    public Indices indices() {
        return Indices.of(series, values, links, tariffs);
    }

    public SeriesDefinition definition(String id) {
        return series.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseGet(() -> SeriesDefinition.adHoc(id));
    }
}
