package org.ajusta.report;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.ajusta.contract.Contract;
import org.ajusta.payment.Net;
import org.ajusta.rules.Clause;
import org.ajusta.rules.series.IndexValue;
import org.ajusta.store.Slice;
import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the remaining months of one page of running contracts would cost.
 *
 * @param move the percentage by which unpublished values are moved
 * @param assumed the latest published values, which stand in for those to come
 */
public record Exposure(
        Party party,
        BigDecimal move,
        Exposure.Quantity quantity,
        Slice<Exposure.Line> lines,
        List<Exposure.Assumed> assumed) {
    /** Which of a contract's claims its remaining months repeat. */
    public enum Quantity implements Coded, Labelled {
        LATEST,
        /** The median. */
        TYPICAL;

        @Override
        public Text label() {
            return Text.of("report.quantity." + code());
        }
    }

    public record Assumed(Text name, IndexValue latest) {}

    /**
     * One clause of one contract.
     *
     * @param estimated how many of the {@code months} that remain are in {@code amount}
     * @param model the month whose work is repeated
     * @param obstacle why the other months cannot be estimated
     */
    public record Line(
            Contract contract,
            Clause clause,
            int months,
            int estimated,
            @Nullable YearMonth model,
            Text.@Nullable Money amount,
            @Nullable Text obstacle) {}

    public List<Text.Money> totals() {
        return Net.moneys(Net.byCurrency(lines.items().stream()
                .flatMap(line -> Stream.ofNullable(line.amount()))
                .map(money -> Net.of(money.currency(), money.amount()))));
    }

    public long incomplete() {
        return lines.items().stream().filter(line -> line.obstacle() != null).count();
    }

    public List<Text> assumptions() {
        return List.of(
                Text.of("report.assume.months"),
                Text.of("report.assume." + quantity.code()),
                move.signum() == 0
                        ? Text.of("report.assume.flat")
                        : Text.of("report.assume.moved", new Text.Percent(move)));
    }
}
