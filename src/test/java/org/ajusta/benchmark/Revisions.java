package org.ajusta.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.ajusta.benchmark.ledger.Generator;
import org.ajusta.benchmark.ledger.Works;
import org.ajusta.rules.AgreedClause;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.series.IndexValue;
import org.ajusta.rules.series.Indices;
import org.ajusta.tables.IndexPeriod;

/** Revises one value that a known number of paid claims rest on, so that each needs a correction. */
final class Revisions {
    private static final int WARM_UP = 500;
    private static final List<Integer> AFFECTED = List.of(100, 1000);
    private static final int RUNS = 3;

    private static final YearMonth REVISED_MONTH = Generator.COHORT_START.minusMonths(1);
    private static final BigDecimal REVISED_PRICE = new BigDecimal("0.9900");

    private final Installation installation;
    private final int size;
    private final List<Cohort> cohorts = new ArrayList<>();

    /** The contracts that read one series. Each is revised once, so that no run finds its claims in a cache. */
    private record Cohort(String series, int claims, List<Works> contracts) {}

    /** Publishes a series for each cohort of claims. */
    Revisions(Installation installation, int size) {
        this.installation = installation;
        this.size = size;
        add(WARM_UP);
        IntStream.range(0, RUNS).forEach(run -> AFFECTED.forEach(this::add));
    }

    void plan(Generator generator) {
        cohorts.forEach(cohort -> cohort.contracts().addAll(generator.planCohort(cohort.series(), cohort.claims())));
    }

    /** The server answers a revision of up to 1,000 claims once it has brought all of them in line. */
    void measure(Pages pages, Report report) {
        var meanwhile = new Timings();
        var byClaims = new HashMap<Integer, Timings>();
        var body = Map.of("period", REVISED_MONTH, "value", REVISED_PRICE, "reason", "Made up", "confirm", true);
        for (Cohort cohort : cohorts) {
            Timings timings = byClaims.computeIfAbsent(cohort.claims(), first -> new Timings());
            var publishing = CompletableFuture.supplyAsync(() -> timings.time(() -> installation
                    .api
                    .postJson("/series/" + cohort.series() + "/values", body)
                    .expect(201)));
            do {
                meanwhile.time(() -> pages.openClaim(meanwhile.count()));
            } while (!publishing.isDone());
            publishing.join();
            checkCorrections(cohort);
        }
        for (int affected : AFFECTED) {
            report.flat(
                    Report.text("Revising a value under %,d paid claims", affected),
                    size,
                    byClaims.get(affected).percentile(50));
        }
        report.figure("Claim page meanwhile, p95", size, "%.1f ms", meanwhile.percentile(95));
        report.figure("Claim page meanwhile, slowest", size, "%.1f ms", meanwhile.percentile(100));
    }

    private void add(int claims) {
        String series = "diesel-" + size + "-" + cohorts.size();
        installation.addSeries(series);
        installation.publish(prices(series, new BigDecimal("1.0000")));
        cohorts.add(new Cohort(series, claims, new ArrayList<>()));
    }

    private void checkCorrections(Cohort cohort) {
        Indices revised = Indices.of(List.of(), prices(cohort.series(), REVISED_PRICE), List.of(), List.of());
        for (Works works : cohort.contracts()) {
            AgreedClause agreed = works.clauses().get(0);
            List<JsonNode> corrections = installation.claimsOf(works).stream()
                    .filter(claim -> claim.has("corrects"))
                    .toList();
            Client.check(
                    corrections.size() == Generator.COHORT_MONTHS,
                    () -> "Corrections on " + works.number() + ": " + corrections);
            for (JsonNode correction : corrections) {
                BigDecimal whole = agreed.assess(agreed.readInputs(correction.get("inputs"), Notation.EXACT), revised)
                        .orRefuse()
                        .amount();
                BigDecimal difference = whole.subtract(
                        new BigDecimal(correction.get("alreadySettled").asText()));
                Client.check(
                        difference
                                .toPlainString()
                                .equals(correction.get("amount").asText()),
                        () -> "Expected " + difference + ": " + correction);
            }
        }
    }

    private static List<IndexValue> prices(String series, BigDecimal reference) {
        return IntStream.rangeClosed(0, Generator.COHORT_MONTHS)
                .mapToObj(month -> IndexValue.typed(
                        series,
                        IndexPeriod.of(REVISED_MONTH.plusMonths(month)),
                        month == 0 ? reference : BigDecimal.valueOf(11_500 + 97L * month, 4)))
                .toList();
    }
}
