package org.ajusta.report;

import java.util.List;
import org.ajusta.store.Slice;
import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** A party's money by month, by clause or by contract. {@code totals} are of all of its rows, not of one page. */
public record Breakdown(Party party, Breakdown.By by, Slice<Breakdown.Row> rows, List<Figures> totals) {
    public enum By implements Coded, Labelled {
        MONTH,
        CLAUSE,
        CONTRACT;

        public static By named(String code) {
            return Coded.find(By.class, code).orElseThrow(Refusal::notFound);
        }

        @Override
        public Text label() {
            return Text.of("claim.filter." + code());
        }
    }

    /** {@code key} is the month, the clause's id or the contract's id. */
    public record Row(String key, Text label, Figures figures) {}

    /** The headings of {@link Figures#moneys}. */
    public static final List<String> MONEY_COLUMNS = List.of(
            "report.net",
            "report.paid",
            "report.withheld",
            "payment.stage.approved",
            "payment.stage.held",
            "payment.stage.pending");

    public Text title() {
        return Text.of("report.title." + by.code());
    }

    public List<Text> moneyColumns() {
        return MONEY_COLUMNS.stream().map(key -> Text.of(key)).toList();
    }
}
