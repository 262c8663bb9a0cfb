package org.ajusta.payment;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ajusta.claim.Claim;
import org.ajusta.text.Text;

/** Claims of one currency added up: {@code payable} sums those above zero, and {@code withheld} those below. */
public record Net(Currency currency, long claims, BigDecimal payable, BigDecimal withheld) {
    private static final BigDecimal NOTHING = new BigDecimal("0.00");

    public static Net none(Currency currency) {
        return new Net(currency, 0, NOTHING, NOTHING);
    }

    public static Net of(Currency currency, BigDecimal amount) {
        return amount.signum() < 0 ? new Net(currency, 1, NOTHING, amount) : new Net(currency, 1, amount, NOTHING);
    }

    /** A claim that awaits an index counts for nothing yet. */
    public static Net of(Claim claim) {
        return of(claim.currency, requireNonNullElse(claim.amount, NOTHING));
    }

    /** One sum for each currency, since they are never added together. */
    public static List<Net> byCurrency(Stream<Net> parts) {
        var sums = new TreeMap<String, Net>();
        parts.forEach(part -> sums.merge(part.currency.getCurrencyCode(), part, Net::plus));
        return List.copyOf(sums.values());
    }

    public static List<Text.Money> moneys(List<Net> nets) {
        return nets.stream().map(Net::money).toList();
    }

    public static long count(List<Net> nets) {
        return nets.stream().mapToLong(Net::claims).sum();
    }

    public BigDecimal amount() {
        return payable.add(withheld);
    }

    public Text.Money money() {
        return new Text.Money(amount(), currency);
    }

    private Net plus(Net other) {
        return new Net(currency, claims + other.claims, payable.add(other.payable), withheld.add(other.withheld));
    }
}
