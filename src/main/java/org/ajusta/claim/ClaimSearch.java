package org.ajusta.claim;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.contract.ContractFinder;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Scalar;
import org.ajusta.store.Cursors;
import org.ajusta.store.Service;
import org.ajusta.store.Slice;
import org.ajusta.store.Where;
import org.jspecify.annotations.Nullable;

/** Lists claims a page at a time, in one statement, or three when there are words to look for. */
@Service
public class ClaimSearch {
    static final String SELECT =
            "select c from Claim c join fetch c.contract k join fetch k.authority join fetch k.firm left join fetch c.assignee";

    private static final String BY_MONTH = "c.workMonth desc, c.id desc";

    /** Words that more contracts hold are common: a walk through the claims in order soon fills a page. */
    static final int MOST_CONTRACTS_NAMED = 500;

    @Inject
    EntityManager entities;

    @Inject
    ContractFinder finder;

    public Slice<Claim> list(Actor actor, ClaimFilter filter, @Nullable String after, int size) {
        Where where = Access.scope(actor, "c", "c.submittedAt is not null")
                .andIfGiven("c.status = ?", filter.status())
                .andIfGiven("c.contract.id = ?", filter.contractId())
                .andIfGiven("c.clause = ?", filter.clause())
                .andIfGiven("c.workMonth = ?", filter.month());
        lookFor(where, actor, filter.words().strip());
        narrow(where, actor, filter);
        if (after != null) {
            resume(where, filter.order(), after);
        } else if (filter.order() == ClaimFilter.Order.NEWEST || filter.order() == ClaimFilter.Order.OLDEST) {
            // True of every claim, but it leads H2 to the index that is in the order of their numbers.
            where.and("c.id > 0");
        }
        String order = " order by " + order(actor, filter);
        // The page is chosen from the claims alone and joined afterwards, or the database may join them all and then
        // sort.
        String page = "select c.id from Claim c" + where.clause() + order + " limit " + (size + 1);
        List<Claim> found = where.bind(
                        entities.createQuery(SELECT + " where c.id in (" + page + ")" + order, Claim.class))
                .getResultList();
        return Slice.of(found, size, claim -> cursor(claim, filter.order()));
    }

    /** It names every column of the index that is meant to serve it, all forwards or all backwards. */
    private static String order(Actor actor, ClaimFilter filter) {
        boolean narrow = filter.contractId() != null || !filter.words().isBlank();
        String scope = narrow ? "" : Access.leadingColumn(actor, "c");
        String byMonth = (actor.reviewer() ? scope : "") + BY_MONTH;
        return switch (filter.order()) {
            case AGE -> scope + (filter.status() == null ? "" : "c.status, ") + "c.submittedAt, c.id";
            case NEWEST -> filter.month() == null ? scope + "c.id desc" : byMonth;
            case OLDEST -> scope.replace(",", " desc,") + "c.id";
            case AMOUNT ->
                (actor.reviewer() && !narrow && filter.status() != null ? scope + "c.status, " : "")
                        + "c.amountSize desc, c.id desc";
            case MONTH -> byMonth;
        };
    }

    private void lookFor(Where where, Actor actor, String words) {
        if (words.matches("#\\d{1,18}")) {
            where.and("c.id = ?", Long.valueOf(words.substring(1)));
        } else if (!words.isEmpty()) {
            var ways = new ArrayList<String>();
            if (words.matches("\\d{1,18}")) {
                ways.add(where.placeholders("c.id = ?", Long.valueOf(words)));
            }
            List<String> firms = finder.firms(words);
            if (!firms.isEmpty()) {
                ways.add(where.placeholders("c.firmId in ?", firms));
            }
            List<Long> contracts = finder.contracts(actor, words, Set.of(), Long.MAX_VALUE, MOST_CONTRACTS_NAMED + 1);
            if (contracts.size() > MOST_CONTRACTS_NAMED) {
                String holds = where.contains(words, "n.number", "n.title");
                ways.add("(select count(*) from Contract n where n.id = c.contract.id and (" + holds + ")) > 0");
            } else if (!contracts.isEmpty()) {
                ways.add(where.placeholders("c.contract.id in ?", contracts));
            }
            where.andAny(ways);
        }
    }

    private static void narrow(Where where, Actor actor, ClaimFilter filter) {
        if (filter.order() == ClaimFilter.Order.AGE) {
            where.and("c.submittedAt is not null");
        }
        if (filter.only() != null) {
            switch (filter.only()) {
                case MINE -> where.and("c.assignee.id = ?", actor.id());
                case UNASSIGNED -> where.and("c.assignee is null");
                case FLAGGED -> where.and("c.flags <> ''");
                case SECOND_APPROVAL -> where.and("c.firstApproverId is not null and c.status = ?", Status.SUBMITTED);
                case CORRECTIONS -> where.and("c.correctsId is not null");
                case HELD -> where.and("c.held");
            }
        }
    }

    private static void resume(Where where, ClaimFilter.Order order, String after) {
        long id = Cursors.id(after);
        switch (order) {
            case AGE -> {
                Instant moment = Cursors.key(after, Instant::parse);
                where.and("c.submittedAt >= ? and (c.submittedAt > ? or c.id > ?)", moment, moment, id);
            }
            case NEWEST -> where.and("c.id < ?", id);
            case OLDEST -> where.and("c.id > ?", id);
            case AMOUNT -> {
                BigDecimal size = Cursors.key(after, text -> Scalar.SIGNED_MONEY.parse(text, Notation.EXACT));
                where.and("c.amountSize <= ? and (c.amountSize < ? or c.id < ?)", size, size, id);
            }
            case MONTH -> {
                YearMonth month = Cursors.key(after, YearMonth::parse);
                where.and("c.workMonth <= ? and (c.workMonth < ? or c.id < ?)", month, month, id);
            }
        }
    }

    private static String cursor(Claim claim, ClaimFilter.Order order) {
        return switch (order) {
            case AGE -> Cursors.of(requireNonNull(claim.submittedAt), claim.id);
            case NEWEST, OLDEST -> claim.id.toString();
            case AMOUNT -> Cursors.of(claim.amountSize.toPlainString(), claim.id);
            case MONTH -> Cursors.of(claim.workMonth, claim.id);
        };
    }
}
