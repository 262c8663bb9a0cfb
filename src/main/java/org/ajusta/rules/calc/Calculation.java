package org.ajusta.rules.calc;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.ajusta.rules.series.Basis;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A worked result, and the one source of every view of it. The last step is the amount.
 *
 * @param summary one plain sentence on why the claim is or is not eligible
 * @param quantity the size of the work, for comparing one month with another
 * @param invoice the lines that the contractor puts on the invoice, where the clause asks for them
 * @param shares what each index contributes, where the clause has several
 */
public record Calculation(
        String clause,
        Currency currency,
        BigDecimal amount,
        Text summary,
        BigDecimal quantity,
        Map<String, BigDecimal> figures,
        List<Step> steps,
        List<Note> notes,
        @Nullable Gauge gauge,
        List<MoneyLine> shares,
        List<MoneyLine> invoice,
        Basis basis) {

    public Outcome outcome() {
        return Outcome.of(amount);
    }

    public Text.Money money() {
        return new Text.Money(amount, currency);
    }

    /** A clause with no band stands where its amount does. */
    public Position position() {
        if (gauge != null) {
            return gauge.position();
        }
        return switch (outcome()) {
            case PAYABLE -> Position.ABOVE;
            case WITHHELD -> Position.BELOW;
            case NONE -> Position.WITHIN;
        };
    }
}
