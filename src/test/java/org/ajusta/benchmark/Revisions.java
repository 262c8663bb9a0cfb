package org.ajusta.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.YearMonth;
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
    /** The first only warms the server up. */
    private static final List<Integer> AFFECTED = List.of(500, 100, 1000);

    private static final YearMonth REVISED_MONTH = Generator.COHORT_START.minusMonths(1);
    private static final BigDecimal REVISED_PRICE = new BigDecimal("0.9900");

    private final Installation installation;
    private final int size;
    private final Map<Integer, List<Works>> cohorts = new HashMap<>();

    /** Publishes a series for each cohort of claims. */
    Revisions(Installation installation, int size) {
        this.installation = installation;
        this.size = size;
        for (int affected : AFFECTED) {
            installation.addSeries(series(affected));
            installation.publish(prices(affected, new BigDecimal("1.0000")));
        }
    }

    void plan(Generator generator) {
        AFFECTED.forEach(affected -> cohorts.put(affected, generator.planCohort(series(affected), affected)));
    }

    /** The server answers a revision of up to 1,000 claims once it has brought all of them in line. */
    void measure(Pages pages, Report report) {
        var meanwhile = new Timings();
        for (int affected : AFFECTED) {
            var body = Map.of("period", REVISED_MONTH, "value", REVISED_PRICE, "reason", "Made up", "confirm", true);
            var publishing = CompletableFuture.supplyAsync(() -> Timings.millisOf(() -> installation
                    .api
                    .postJson("/series/" + series(affected) + "/values", body)
                    .expect(201)));
            do {
                meanwhile.time(() -> pages.openClaim(meanwhile.count()));
            } while (!publishing.isDone());
            double millis = publishing.join();
            checkCorrections(affected);
            if (affected != AFFECTED.get(0)) {
                report.flat(Report.text("Revising a value under %,d paid claims", affected), size, millis);
            }
        }
        report.figure("Claim page meanwhile, p95", size, "%.1f ms", meanwhile.percentile(95));
        report.figure("Claim page meanwhile, slowest", size, "%.1f ms", meanwhile.percentile(100));
    }

    private void checkCorrections(int affected) {
        Indices revised = Indices.of(List.of(), prices(affected, REVISED_PRICE), List.of(), List.of());
        for (Works works : cohorts.get(affected)) {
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

    private List<IndexValue> prices(int affected, BigDecimal reference) {
        return IntStream.rangeClosed(0, Generator.COHORT_MONTHS)
                .mapToObj(month -> IndexValue.typed(
                        series(affected),
                        IndexPeriod.of(REVISED_MONTH.plusMonths(month)),
                        month == 0 ? reference : BigDecimal.valueOf(11_500 + 97L * month, 4)))
                .toList();
    }

    private String series(int affected) {
        return "diesel-" + size + "-" + affected;
    }
}
