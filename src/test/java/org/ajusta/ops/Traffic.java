package org.ajusta.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Submissions, decisions, publications and payment runs at once, with a note of each one that was acknowledged. */
final class Traffic {
    private static final int CLAIMANTS = 3;

    private final Staff staff;
    private final String series;
    private final List<Long> contracts = new CopyOnWriteArrayList<>();
    private final List<JsonNode> submitted = new CopyOnWriteArrayList<>();
    private final List<JsonNode> decided = new CopyOnWriteArrayList<>();
    private final List<JsonNode> published = new CopyOnWriteArrayList<>();
    private final List<JsonNode> paid = new CopyOnWriteArrayList<>();
    private final AtomicInteger revisions = new AtomicInteger();
    private final List<CompletableFuture<?>> workers = new ArrayList<>();
    private volatile boolean stopping;

    Traffic(Staff staff) {
        this.staff = staff;
        this.series = staff.series();
    }

    /** Returns once every kind of write has been acknowledged again, and keeps going. */
    void start() {
        stopping = false;
        List<List<JsonNode>> kinds = List.of(submitted, decided, published, paid);
        List<Integer> before = kinds.stream().map(List::size).toList();
        IntStream.range(0, CLAIMANTS).forEach(claimant -> repeat(this::claimAYear));
        repeat(this::revise);
        repeat(this::pay);
        Staff.await("every kind of write", () -> {
            workers.forEach(worker -> worker.getNow(null));
            return IntStream.range(0, kinds.size())
                    .allMatch(kind -> kinds.get(kind).size() > before.get(kind));
        });
    }

    /** {@code ending} runs while requests are under way, and may break them. */
    void stop(Runnable ending) {
        stopping = true;
        ending.run();
        workers.forEach(CompletableFuture::join);
        workers.clear();
    }

    /** A check of all that has been acknowledged so far, to be run later on any server. */
    Consumer<Staff> acknowledged() {
        var submissions = List.copyOf(submitted);
        var decisions = List.copyOf(decided);
        var publications = List.copyOf(published);
        var runs = List.copyOf(paid);
        var known = List.copyOf(contracts);
        return later -> {
            Map<JsonNode, JsonNode> claims =
                    later.all("/claims").stream().collect(Collectors.toMap(claim -> claim.get("id"), claim -> claim));
            submissions.forEach(claim ->
                    assertKept(claim, claims.get(claim.get("id")), "contract", "month", "inputs", "submittedAt"));
            for (JsonNode decision : decisions) {
                JsonNode now = claims.get(decision.get("id"));
                assertKept(decision, now, "amount", "decidedAt");
                assertThat(now.get("status").asText().replace("paid", "approved"))
                        .isEqualTo(decision.get("status").asText());
            }
            publications.forEach(each -> assertKept(
                    each, later.get("/publications/" + each.get("id")).expect(200), "status", "sha256", "publishedAt"));
            for (JsonNode run : runs) {
                assertKept(run, later.get("/payment-runs/" + run.get("id")).expect(200), "totals");
                assertThat(claims.values().stream()
                                .filter(claim -> run.get("id").equals(claim.get("paymentRun")))
                                .map(Staff::amount)
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .as("the claims of run %s", run.get("id"))
                        .isEqualByComparingTo(run.at("/totals/0/net").asText());
            }
            assertWholePublications(later);
            later.assertCorrected(series, known);
        };
    }

    @Override
    public String toString() {
        return "%s submissions, %s decisions, %s publications and %s payment runs"
                .formatted(submitted.size(), decided.size(), published.size(), paid.size());
    }

    private void assertWholePublications(Staff later) {
        JsonNode values = later.get("/series/" + series + "/values").expect(200).get("values");
        for (int pair = 0; pair < Staff.MONTHS.size(); pair += 2) {
            assertThat(values.required(Staff.MONTHS.get(pair)))
                    .as("two months that are always published together")
                    .isEqualTo(values.required(Staff.MONTHS.get(pair + 1)));
        }
    }

    private static void assertKept(JsonNode acknowledged, JsonNode found, String... fields) {
        assertThat((Object) found)
                .as("what was acknowledged as %s", acknowledged)
                .isNotNull();
        for (String field : fields) {
            assertThat((Object) found.get(field)).as("%s of %s", field, found).isEqualTo(acknowledged.required(field));
        }
    }

    private void repeat(Runnable work) {
        workers.add(Staff.inThread(() -> {
            try {
                while (!stopping) {
                    work.run();
                }
            } catch (UncheckedIOException broken) {
                if (!stopping) {
                    throw broken;
                }
            }
            return null;
        }));
    }

    private void claimAYear() {
        long contract = staff.contract(series);
        contracts.add(contract);
        for (String month : Staff.MONTHS) {
            JsonNode claim = staff.submit(contract, month).expect(201);
            submitted.add(claim);
            long id = claim.get("id").asLong();
            if (id % 7 != 0) {
                decided.add(staff.decide(Staff.REVIEWER, id, id % 5 == 0 ? "reject" : "approve")
                        .expect(200));
            }
        }
    }

    private void revise() {
        int revision = revisions.incrementAndGet();
        int pair = revision % 6 * 2;
        String value = BigDecimal.valueOf(15_900 + revision, 4).toPlainString();
        published.add(staff.publish(staff.draft(series, Staff.MONTHS.subList(pair, pair + 2), value))
                .expect(200));
        Staff.pause(100);
    }

    private void pay() {
        Staff.Answer run = staff.pay();
        if (run.status() != 409) {
            paid.add(run.expect(201));
        }
        Staff.pause(100);
    }
}
