package org.ajusta.benchmark.ledger;

import java.sql.Connection;
import java.time.Instant;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import org.ajusta.store.Cursors;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;

/**
 * What to ask the Quebec ministry's pages for, and what they must answer, read from the database itself.
 *
 * @param claims spread evenly over the ledger, with their contracts
 * @param queue the first claim in the queue
 * @param deepCursor the place in the queue that has nine tenths of it before it
 * @param deep the claim that follows that place
 * @param listed the claims that an administrator sees: all but drafts
 */
public record Samples(
        List<Sample> claims, long queue, String deepCursor, long deep, long listed, long contracts, long entries) {
    private static final int MOST = 1000;

    /** {@code amount} is as the page shows it. */
    public record Sample(long id, String amount, long contract, String number) {}

    private record Queued(long id, Instant since) {}

    public static Samples read(Connection connection) {
        var bulk = new Bulk(connection);
        long stride = Math.max(1, bulk.number("select count(*) from claim") / 2 / MOST);
        List<Sample> claims = bulk.select(
                """
                select c.id, c.amount, k.id, k.number from claim c join contract k on k.id = c.contract_id
                where c.authority_id = 'mtq' and c.live_key is not null and c.amount is not null and mod(c.id, %s) = 0
                order by c.id""".formatted(stride),
                row -> new Sample(
                        row.getLong(1),
                        Wording.FRENCH.say(new Text.Money(row.getBigDecimal(2).abs(), Currency.getInstance("CAD"))),
                        row.getLong(3),
                        row.getString(4)));
        Collections.shuffle(claims, new Random(1));
        List<Queued> queue = bulk.select(
                "select id, submitted_at from claim where authority_id = 'mtq' and status = 'SUBMITTED' order by submitted_at, id",
                row -> new Queued(row.getLong(1), row.getTimestamp(2).toInstant()));
        // However short the queue, the deep page is a full one.
        int depth = Math.max(0, Math.min(queue.size() * 9 / 10, queue.size() - 52));
        return new Samples(
                claims,
                queue.get(0).id(),
                Cursors.of(queue.get(depth).since(), queue.get(depth).id()),
                queue.get(depth + 1).id(),
                bulk.number("select count(*) from claim where status <> 'DRAFT'"),
                bulk.number("select count(*) from contract"),
                bulk.number("select entries from audit_head"));
    }

    public Sample claim(int turn) {
        return claims.get(Math.floorMod(turn, claims.size()));
    }
}
