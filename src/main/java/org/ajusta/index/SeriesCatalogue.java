package org.ajusta.index;

import jakarta.inject.Inject;
import java.util.Set;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.account.Role;
import org.ajusta.audit.Reasons;
import org.ajusta.audit.Subject;
import org.ajusta.audit.Trail;
import org.ajusta.rules.field.Scalar;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.rules.series.SeriesLink;
import org.ajusta.rules.series.TariffPeriod;
import org.ajusta.store.Service;
import org.ajusta.store.Writes;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** The series, their links to successors, and the trucking tariff periods. */
@Service
public class SeriesCatalogue {
    static final int USUAL_DELAY = 2;

    @Inject
    IndexStore store;

    @Inject
    Announcer announcer;

    @Inject
    Trail trail;

    static SeriesDefinition known(Indices indices, String field, String id) {
        SeriesDefinition series = indices.definitions().get(id);
        if (series == null) {
            throw Refusal.invalid(field, Text.of("index.unknown-series", Scalar.excerpt(id)));
        }
        return series;
    }

    @Writes
    public void add(Actor actor, SeriesDefinition definition, String publisher) {
        Access.require(actor, Role.ADMIN);
        if (store.current().definitions().containsKey(definition.id())) {
            throw Refusal.invalid("id", Text.of("index.series.taken", definition.id()));
        }
        IndexSeries.of(definition, publisher, USUAL_DELAY, null).persist();
        trail.record(
                actor, Subject.Type.SERIES.of(definition.id()), Text.of("index.trail.series-added", definition), "");
        announcer.catalogueChanged();
    }

    /** Makes or replaces the link of {@code link.series()}. */
    @Writes
    public void link(Actor actor, SeriesLink link, String reason) {
        Access.require(actor, Role.ADMIN);
        Indices indices = store.current();
        Refusal.ifAny(LinkRules.fault(indices, link).stream().toList());
        IndexSeries series = IndexSeries.findById(link.series());
        series.successor = link.successor();
        series.linkMonth = link.month();
        Text what = Text.of("index.trail.linked", indices.definition(link.successor()), link.month());
        trail.record(actor, Subject.Type.SERIES.of(series.id), what, Reasons.required(reason));
        announcer.wholeSeriesChanged(Set.of(series.id), Text.of("index.cause.link", series));
    }

    @Writes
    public void addTariff(Actor actor, TariffPeriod period, String reason) {
        Access.require(actor, Role.ADMIN);
        period.fault(store.current().tariffsOf(period.schedule())).ifPresent(fault -> {
            throw Refusal.invalid("from", fault);
        });
        Tariff.of(period).persist();
        String series = TariffPeriod.seriesOf(period.schedule());
        Text what = Text.of(
                "index.trail.tariff-added",
                period.from(),
                period.to(),
                period.referencePrice(),
                new Text.Percent(period.fuelShare()));
        trail.record(actor, Subject.Type.SERIES.of(series), what, Reasons.required(reason));
        announcer.wholeSeriesChanged(Set.of(series), Text.of("index.cause.tariff", period.from(), period.to()));
    }
}
