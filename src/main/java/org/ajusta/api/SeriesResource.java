package org.ajusta.api;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ajusta.account.Role;
import org.ajusta.audit.Reasons;
import org.ajusta.audit.Subject;
import org.ajusta.audit.Trail;
import org.ajusta.http.Caller;
import org.ajusta.index.HandEntries;
import org.ajusta.index.IndexFields;
import org.ajusta.index.IndexStore;
import org.ajusta.index.SeriesCatalogue;
import org.ajusta.index.SeriesHistory;
import org.ajusta.rules.calc.IndexReads;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Values;
import org.ajusta.rules.series.IndexValue;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.rules.series.SeriesLink;
import org.ajusta.tables.IndexPeriod;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/series")
@PermitAll
@Tag(name = "Series")
public class SeriesResource {
    @Inject
    Caller caller;

    @Inject
    SeriesCatalogue catalogue;

    @Inject
    IndexStore store;

    @Inject
    SeriesHistory history;

    @Inject
    HandEntries hand;

    @Inject
    IndexPreviews previews;

    @Inject
    Trail trail;

    public record ValuesJson(Map<String, BigDecimal> values) {}

    public record VersionJson(
            String period,
            BigDecimal value,
            boolean provisional,
            @Nullable Long publication,
            Instant publishedAt,
            SeriesHistory.Standing standing) {}

    public record EditionJson(
            long id,
            String title,
            Instant publishedAt,
            @Nullable String sha256,
            @Nullable Instant retractedAt) {}

    public record NewSeriesBody(
            @Nullable String id,
            @Nullable String nameEn,
            @Nullable String nameFr,
            @Nullable String kind,
            @Nullable String unit,
            @Nullable String baseMonth,
            @Nullable String baseValue,
            @Nullable String publisher,
            @Nullable Integer delayMonths) {}

    public record DescriptionBody(
            @Nullable String nameEn,
            @Nullable String nameFr,
            @Nullable String publisher,
            @Nullable Integer delayMonths,
            @Nullable String lastMonth) {}

    public record ValueBody(
            @Nullable String period,
            @Nullable String value,
            boolean provisional,
            @Nullable String reason,
            boolean confirm) {}

    public record LinkBody(
            @Nullable String successor,
            @Nullable String month,
            @Nullable String reason) {}

    @GET
    @Operation(summary = "List the series, with their links")
    public PageJson<SeriesJson> list(@RestQuery @DefaultValue("") String q) {
        return new PageJson<>(catalogue.search(q).stream().map(SeriesJson::of).toList(), null);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get a series")
    public SeriesJson get(@RestPath String id) {
        return SeriesJson.of(catalogue.get(id));
    }

    @GET
    @Path("{id}/values")
    @Operation(summary = "Get the values in force, with the decimals that they were published with")
    public ValuesJson values(@RestPath String id) {
        var values = new LinkedHashMap<String, BigDecimal>();
        store.current()
                .valuesOf(catalogue.get(id).id)
                .forEach((period, value) -> values.put(period.toString(), value.value()));
        return new ValuesJson(values);
    }

    @GET
    @Path("{id}/months")
    @Operation(summary = "Get each month's value as the clauses read it: its figure, or the mean of its postings")
    public ValuesJson months(@RestPath String id) {
        Indices indices = store.current();
        var values = new LinkedHashMap<String, BigDecimal>();
        indices.valuesOf(catalogue.get(id).id).keySet().stream()
                .map(IndexPeriod::month)
                .distinct()
                .forEach(month ->
                        IndexReads.valueOf(indices, id, month).ifPresent(value -> values.put(month.toString(), value)));
        return new ValuesJson(values);
    }

    @GET
    @Path("{id}/versions")
    @Operation(summary = "List every value that was ever in force")
    public PageJson<VersionJson> versions(@RestPath String id) {
        List<VersionJson> items = history.versions(catalogue.get(id).id).stream()
                .map(each -> new VersionJson(
                        each.value().period().toString(),
                        each.value().value(),
                        each.value().provisional(),
                        each.value().publication(),
                        each.publishedAt(),
                        each.standing()))
                .toList();
        return new PageJson<>(items, null);
    }

    @GET
    @Path("{id}/publications")
    @Operation(summary = "List the publications that the values came from")
    public PageJson<EditionJson> publications(@RestPath String id) {
        List<EditionJson> items = history.editions(catalogue.get(id).id).stream()
                .map(each -> new EditionJson(
                        each.id(),
                        caller.wording().say(each.title()),
                        each.publishedAt(),
                        each.sha256(),
                        each.retractedAt()))
                .toList();
        return new PageJson<>(items, null);
    }

    @GET
    @Path("{id}/history")
    @RolesAllowed(Role.ADMINS)
    @Operation(summary = "List the changes to a series' description and link")
    public List<HistoryJson> history(@RestPath String id) {
        return HistoryJson.of(trail.history(Subject.Type.SERIES.of(catalogue.get(id).id)), caller.wording());
    }

    @POST
    @RolesAllowed(Role.ADMINS)
    @ResponseStatus(201)
    @Operation(summary = "Add a series")
    public SeriesJson add(@Nullable NewSeriesBody body) {
        Values values = IndexBodies.read(IndexFields.NEW_SERIES, body, "");
        SeriesDefinition definition = IndexFields.definition(values);
        catalogue.add(caller.actor(), definition, IndexFields.source(values));
        return get(definition.id());
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Role.ADMINS)
    @Operation(summary = "Change a series' names, publisher, usual delay and last month")
    public SeriesJson describe(@RestPath String id, @Nullable DescriptionBody body) {
        Values values = IndexBodies.read(IndexFields.DESCRIPTION, body, "");
        catalogue.describe(caller.actor(), id, IndexFields.name(values), IndexFields.source(values));
        return get(id);
    }

    @POST
    @Path("{id}/values")
    @RolesAllowed(Role.ADMINS)
    @ResponseStatus(201)
    @Operation(summary = "Enter or correct one value, as a publication of its own")
    public PublicationJson enter(@RestPath String id, @Nullable ValueBody body) {
        Values values = IndexBodies.read(IndexFields.HAND, body, "");
        IndexValue value = IndexFields.value(catalogue.get(id).id, values, Notation.EXACT);
        return PublicationJson.of(
                hand.enter(
                        caller.actor(),
                        value,
                        values.get(Reasons.FIELD),
                        Bodies.required(body).confirm()),
                caller.wording());
    }

    @POST
    @Path("{id}/values/preview")
    @RolesAllowed(Role.ADMINS)
    @Operation(summary = "See which claims that value would change")
    public IndexPreviewJson previewValue(@RestPath String id, @Nullable ValueBody body) {
        IndexValue value =
                IndexFields.value(catalogue.get(id).id, IndexBodies.read(IndexFields.HAND, body, ""), Notation.EXACT);
        HandEntries.Review review = hand.preview(caller.actor(), value);
        return previews.of(
                review.outlook(),
                List.of(IndexPreviewJson.ValueChangeJson.of(review.change())),
                review.doubts(),
                List.of());
    }

    @PUT
    @Path("{id}/link")
    @RolesAllowed(Role.ADMINS)
    @Operation(summary = "Link a series to its successor, or change its link month")
    public SeriesJson link(@RestPath String id, @Nullable LinkBody body) {
        Values values = IndexBodies.read(IndexFields.LINK, body, "");
        catalogue.link(caller.actor(), IndexFields.link(catalogue.get(id).id, values), values.get(Reasons.FIELD));
        return get(id);
    }

    @POST
    @Path("{id}/link/preview")
    @RolesAllowed(Role.ADMINS)
    @Operation(summary = "See which claims that link, or with no body the removal of the link, would change")
    public IndexPreviewJson previewLink(@RestPath String id, @Nullable LinkBody body) {
        SeriesLink link = body == null
                ? null
                : IndexFields.link(catalogue.get(id).id, IndexBodies.read(IndexFields.LINK, body, ""));
        return previews.of(catalogue.previewLink(caller.actor(), id, link));
    }

    @DELETE
    @Path("{id}/link")
    @RolesAllowed(Role.ADMINS)
    @Operation(summary = "Remove a series' link")
    public SeriesJson unlink(@RestPath String id, @RestQuery @DefaultValue("") String reason) {
        catalogue.unlink(caller.actor(), id, reason);
        return get(id);
    }
}
