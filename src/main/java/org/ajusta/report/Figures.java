package org.ajusta.report;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ajusta.payment.Net;
import org.ajusta.payment.Stage;
import org.ajusta.text.Text;

/**
 * Claims of one currency by where their money stands, before sales tax.
 *
 * @param paid the rises that payment runs have paid
 * @param withheld the falls that they have withheld: zero or negative
 * @param approved net, and waiting for a run
 * @param held net, and waiting for a settlement
 * @param pending net, and waiting for a decision
 */
public record Figures(
        Currency currency,
        long claims,
        BigDecimal paid,
        BigDecimal withheld,
        BigDecimal approved,
        BigDecimal held,
        BigDecimal pending) {
    private static final BigDecimal NIL = new BigDecimal("0.00");

    static Figures of(Stage stage, Net net) {
        Function<Stage, BigDecimal> at = wanted -> stage == wanted ? net.amount() : NIL;
        return new Figures(
                net.currency(),
                net.claims(),
                stage == Stage.PAID ? net.payable() : NIL,
                stage == Stage.PAID ? net.withheld() : NIL,
                at.apply(Stage.APPROVED),
                at.apply(Stage.HELD),
                at.apply(Stage.PENDING));
    }

    static List<Figures> byCurrency(Stream<Figures> parts) {
        return List.copyOf(parts.collect(Collectors.toMap(
                        part -> part.currency.getCurrencyCode(), part -> part, Figures::plus, TreeMap::new))
                .values());
    }

    /** All that has been approved, whether or not it has been paid. */
    public BigDecimal net() {
        return paid.add(withheld).add(approved).add(held);
    }

    /** In the order of the tables' columns. */
    public List<Text.Money> moneys() {
        return Stream.of(net(), paid, withheld, approved, held, pending)
                .map(amount -> new Text.Money(amount, currency))
                .toList();
    }

    private Figures plus(Figures other) {
        return new Figures(
                currency,
                claims + other.claims,
                paid.add(other.paid),
                withheld.add(other.withheld),
                approved.add(other.approved),
                held.add(other.held),
                pending.add(other.pending));
    }
}
