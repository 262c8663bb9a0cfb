package org.ajusta.payment;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ajusta.claim.Status;
import org.ajusta.store.Sha256;

/** An authority's approved claims that nothing holds back. One statement reads them, so that they are of one moment. */
record Payables(List<Payables.Item> items) {
    private static final String SELECT = """
            select c.id, c.contract.id, c.currency, c.amount,
                exists (select 1 from Claim p where p.correctsId = coalesce(c.correctsId, c.id) and p.status in ?3)
                or exists (select 1 from Recalculation r where r.claimId = coalesce(c.correctsId, c.id))
            from Claim c where c.authorityId = ?1 and c.status = ?2 and not c.held""";
    private static final List<Status> UNDECIDED =
            Arrays.stream(Status.values()).filter(Status::undecided).toList();

    /** {@code mayChange} if it has a pending correction or awaits recalculation. */
    record Item(Long id, Long contractId, Currency currency, BigDecimal amount, Boolean mayChange) {
        Net net() {
            return Net.of(currency, amount);
        }
    }

    static Payables of(EntityManager entities, String authorityId) {
        return new Payables(entities
                .createQuery(SELECT, Object[].class)
                .setParameter(1, authorityId)
                .setParameter(2, Status.APPROVED)
                .setParameter(3, UNDECIDED)
                .getResultList()
                .stream()
                .map(row -> new Item(
                        (Long) row[0], (Long) row[1], (Currency) row[2], (BigDecimal) row[3], (Boolean) row[4]))
                .sorted(Comparator.comparing(Item::contractId).thenComparing(Item::id))
                .toList());
    }

    /** It covers the warnings too: a claim that may change only since the preview must be seen as such. */
    String fingerprint() {
        return Sha256.of(
                Fingerprints.of(items.stream().map(Item::id)),
                Fingerprints.of(items.stream().filter(Item::mayChange).map(Item::id)));
    }

    List<Net> totals() {
        return Net.byCurrency(items.stream().map(Item::net));
    }

    NavigableMap<Long, List<Net>> byContract() {
        return items.stream()
                .collect(Collectors.groupingBy(
                        Item::contractId,
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                group -> Net.byCurrency(group.stream().map(Item::net)))));
    }
}
