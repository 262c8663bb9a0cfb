package org.ajusta.index;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.account.Role;
import org.ajusta.rules.series.IndexValue;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.store.Now;
import org.ajusta.store.Service;
import org.ajusta.store.Writes;
import org.ajusta.tables.IndexPeriod;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** Publishes values. */
@Service
public class Publications {
    @Inject
    IndexStore store;

    @Inject
    ValueLog log;

    @Inject
    Now now;

    /** Publishes values that the caller vouches for, without asking whether they are plausible. Returns the publication's id. */
    @Writes
    public long publishValues(Actor actor, String title, List<IndexValue> values) {
        Access.require(actor, Role.ADMIN);
        Indices indices = store.current();
        var changes = new LinkedHashMap<String, ValueChange>();
        for (IndexValue value : values) {
            SeriesDefinition series = SeriesCatalogue.known(indices, "series", value.series());
            IndexPeriod period = series.kind()
                    .periodFor(value.period())
                    .orElseThrow(() -> Refusal.invalid("period", Text.of("rules.monthly-only", series)));
            var dated = new IndexValue(series.id(), period, value.value(), value.provisional(), null, null);
            changes.put(series.id() + ' ' + period, ValueChange.against(indices, dated));
        }
        Publication publication = Publication.start(actor, title, Publication.Origin.HAND, now.instant());
        publication.persist();
        log.publish(actor, publication, List.copyOf(changes.values()));
        return publication.id;
    }
}
