package org.ajusta.contract;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.account.Owned;
import org.ajusta.store.Service;
import org.ajusta.store.Where;

/**
 * Finds contracts by part of their number, title or firm's name, in any letter case. No index that both databases have
 * serves such a search, so the numbers and titles are kept in memory. Not for use inside a write, which may be undone.
 */
@Service
public class ContractFinder {
    private final NavigableMap<Long, Entry> known = new TreeMap<>(Comparator.reverseOrder());
    private long lastChange = -1;

    @Inject
    EntityManager entities;

    private record Entry(long id, String authorityId, String firmId, String words) implements Owned {}

    /** The firms whose name holds the words. */
    public List<String> firms(String words) {
        Where where = new Where().andContains(words, "name");
        return where.bind(entities.createQuery("select id from Firm" + where.clause(), String.class))
                .getResultList();
    }

    /** Newest first, the actor's contracts before {@code beforeId} that hold the words or belong to one of {@code firms}. */
    public synchronized List<Long> contracts(Actor actor, String words, Set<String> firms, long beforeId, int most) {
        catchUp();
        String wanted = words.strip().toLowerCase(Locale.ROOT).replace("\0", "");
        return known.tailMap(beforeId, false).values().stream()
                .filter(entry ->
                        (entry.words().contains(wanted) || firms.contains(entry.firmId())) && Access.sees(actor, entry))
                .limit(most)
                .map(Entry::id)
                .toList();
    }

    /** Reads what any instance has created or amended since the last search. */
    private void catchUp() {
        for (Object[] row : entities.createQuery(
                        "select id, authorityId, firmId, number, title, changeNumber from Contract where changeNumber > ?1",
                        Object[].class)
                .setParameter(1, lastChange)
                .getResultList()) {
            String words = (row[3] + "\0" + row[4]).toLowerCase(Locale.ROOT);
            known.put((Long) row[0], new Entry((Long) row[0], (String) row[1], (String) row[2], words));
            lastChange = Math.max(lastChange, (Long) row[5]);
        }
    }
}
