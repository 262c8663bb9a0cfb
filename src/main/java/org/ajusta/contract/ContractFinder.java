package org.ajusta.contract;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.account.Owned;
import org.ajusta.store.Service;
import org.ajusta.store.Where;
import org.jspecify.annotations.Nullable;

/**
 * Finds contracts by part of their number, title or firm's name, in any letter case. No index that both databases have
 * serves such a search, so the numbers and titles are kept in memory. Not for use inside a write, which may be undone.
 */
@Service
public class ContractFinder {
    /** By id, with gaps. */
    private final List<@Nullable Entry> known = new ArrayList<>();

    private final TextSieve sieve = new TextSieve();
    private long lastChange = -1;

    @Inject
    EntityManager entities;

    private record Entry(String authorityId, String firmId, String words) implements Owned {}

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
        IntPredicate worthReading = firms.isEmpty() ? sieve.mayHold(wanted) : id -> true;
        var found = new ArrayList<Long>();
        for (int id = (int) Math.min(known.size(), Math.max(0, beforeId)) - 1; id >= 0 && found.size() < most; id--) {
            Entry entry = worthReading.test(id) ? known.get(id) : null;
            if (entry != null
                    && (entry.words().contains(wanted) || firms.contains(entry.firmId()))
                    && Access.sees(actor, entry)) {
                found.add((long) id);
            }
        }
        return found;
    }

    /** Reads what any instance has created or amended since the last search. */
    private void catchUp() {
        for (Object[] row : entities.createQuery(
                        "select id, authorityId, firmId, number, title, changeNumber from Contract where changeNumber > ?1",
                        Object[].class)
                .setParameter(1, lastChange)
                .getResultList()) {
            String words = (row[3] + "\0" + row[4]).toLowerCase(Locale.ROOT);
            int id = Math.toIntExact((Long) row[0]);
            while (known.size() <= id) {
                known.add(null);
            }
            known.set(id, new Entry((String) row[1], (String) row[2], words));
            sieve.put(id, words);
            lastChange = Math.max(lastChange, (Long) row[5]);
        }
    }
}
