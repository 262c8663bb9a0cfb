package org.ajusta.rules.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Scalar;
import org.ajusta.tables.IndexPeriod;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** Reads the {@code {series: {period: value}}} that a calculation brings in place of published values. */
public final class GivenValues {
    public static final int MOST = 5000;

    private GivenValues() {}

    /** {@code catalogue} supplies the series' kinds, the links and the tariff periods; its values are left out. */
    public static Indices read(JsonNode json, Indices catalogue) {
        if (!json.isObject()) {
            throw Refusal.invalid("values", Text.of("field.not-an-object"));
        }
        int count = json.valueStream()
                .mapToInt(series -> Math.max(1, series.size()))
                .sum();
        if (count > MOST) {
            throw Refusal.invalid("values", Text.of("field.too-many", MOST, count));
        }
        var values = new ArrayList<IndexValue>();
        for (var series : json.properties()) {
            String place = "values." + Scalar.excerpt(series.getKey());
            if (!series.getValue().isObject()) {
                throw Refusal.invalid(place, Text.of("field.not-an-object"));
            }
            var periods = new HashSet<IndexPeriod>();
            for (var entry : series.getValue().properties()) {
                try {
                    IndexValue value = value(catalogue.definition(series.getKey()), entry.getKey(), entry.getValue());
                    if (!periods.add(value.period())) {
                        throw Refusal.invalid("", Text.of("field.repeated", value.period()));
                    }
                    values.add(value);
                } catch (Refusal refusal) {
                    throw Refusal.invalid(
                            place + '.' + Scalar.excerpt(entry.getKey()),
                            refusal.problems().get(0).text());
                }
            }
        }
        return catalogue.emptied().plus(values);
    }

    private static IndexValue value(SeriesDefinition series, String date, JsonNode figure) {
        IndexPeriod written = date.length() <= 7
                ? IndexPeriod.of(Scalar.MONTH.parse(date, Notation.EXACT))
                : IndexPeriod.of(Scalar.DAY.parse(date, Notation.EXACT));
        IndexPeriod period = series.kind()
                .periodFor(written)
                .orElseThrow(() -> Refusal.invalid("", Text.of("rules.monthly-only", series)));
        return IndexValue.typed(series.id(), period, Scalar.PRICE.parse(figure.asText(), Notation.EXACT));
    }
}
