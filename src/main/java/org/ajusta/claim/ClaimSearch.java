package org.ajusta.claim;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.ajusta.account.Access;
import org.ajusta.account.Actor;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Scalar;
import org.ajusta.store.Cursors;
import org.ajusta.store.Service;
import org.ajusta.store.Slice;
import org.ajusta.store.Where;
import org.jspecify.annotations.Nullable;

/** Lists claims a page at a time, in one statement. */
@Service
public class ClaimSearch {
    static final String SELECT =
            "select c from Claim c join fetch c.contract k join fetch k.authority join fetch k.firm left join fetch c.assignee";

    @Inject
    EntityManager entities;

    public Slice<Claim> list(Actor actor, ClaimFilter filter, @Nullable String after, int size) {
        Where where = Access.scope(actor, "c", "c.submittedAt is not null")
                .andIfGiven("c.status = ?", filter.status())
                .andIfGiven("c.contract.id = ?", filter.contractId())
                .andIfGiven("c.clause = ?", filter.clause())
                .andIfGiven("c.workMonth = ?", filter.month());
        narrow(where, actor, filter);
        if (after != null) {
            resume(where, filter.order(), after);
        }
        String order = switch (filter.order()) {
            case AGE -> (filter.status() == null ? "" : "c.status, ") + "c.submittedAt, c.id";
            case NEWEST -> "c.id desc";
            case OLDEST -> "c.id";
            case AMOUNT -> "c.amountSize desc, c.id desc";
            case MONTH -> "c.workMonth desc, c.id desc";
        };
        String leading = filter.contractId() == null ? Access.leadingColumn(actor, "c") : "";
        List<Claim> found = where.bind(
                        entities.createQuery(SELECT + where.clause() + " order by " + leading + order, Claim.class))
                .setMaxResults(size + 1)
                .getResultList();
        return Slice.of(found, size, claim -> cursor(claim, filter.order()));
    }

    private static void narrow(Where where, Actor actor, ClaimFilter filter) {
        String words = filter.words().strip();
        if (words.matches("#\\d{1,18}")) {
            where.and("c.id = ?", Long.valueOf(words.substring(1)));
        } else if (words.matches("\\d{1,18}")) {
            where.and(
                    "c.id = ? or k.number like ? or k.title like ?",
                    Long.valueOf(words),
                    '%' + words + '%',
                    '%' + words + '%');
        } else if (!words.isEmpty()) {
            where.andContains(words, "k.number", "k.title", "k.firm.name");
        }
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
