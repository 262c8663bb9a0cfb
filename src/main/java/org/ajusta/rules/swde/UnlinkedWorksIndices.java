package org.ajusta.rules.swde;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.rules.series.SeriesLink;

/**
 * The Belgian public-works indices (TP) that neither replace another nor are replaced.
 *
 * @param continuing those that go on as they were
 * @param fresh those that start from a base month of their own
 */
public record UnlinkedWorksIndices(List<SeriesDefinition> continuing, List<SeriesDefinition> fresh) {
    private static final String PREFIX = "be-tp-";

    public static UnlinkedWorksIndices in(Indices indices) {
        Set<String> successors =
                indices.links().values().stream().map(SeriesLink::successor).collect(Collectors.toSet());
        var found = new UnlinkedWorksIndices(new ArrayList<>(), new ArrayList<>());
        for (SeriesDefinition series : indices.definitions().values()) {
            if (series.id().startsWith(PREFIX)
                    && series.base() != null
                    && !successors.contains(series.id())
                    && indices.link(series.id()).isEmpty()) {
                (series.base().byDefinition() ? found.fresh : found.continuing).add(series);
            }
        }
        return found;
    }
}
