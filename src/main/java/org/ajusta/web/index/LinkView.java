package org.ajusta.web.index;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.ajusta.rules.calc.IndexReads;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.rules.series.SeriesLink;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** A link with the two values that join its series. One that is absent is not published yet. */
public record LinkView(
        SeriesDefinition old,
        SeriesDefinition successor,
        YearMonth month,
        @Nullable BigDecimal oldValue,
        @Nullable BigDecimal newValue) {

    static LinkView of(Indices indices, SeriesLink link) {
        SeriesDefinition successor = indices.definition(link.successor());
        return new LinkView(
                indices.definition(link.series()),
                successor,
                link.month(),
                IndexReads.valueOf(indices, link.series(), link.month()).orElse(null),
                successor
                        .definedValue(link.month())
                        .or(() -> IndexReads.valueOf(indices, link.successor(), link.month()))
                        .orElse(null));
    }

    public Text oldShown() {
        return shown(oldValue);
    }

    public Text newShown() {
        return shown(newValue);
    }

    static Text shown(@Nullable BigDecimal value) {
        return value == null ? Text.of("index.no-value") : Text.from(value);
    }
}
