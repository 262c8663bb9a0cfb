package org.ajusta.benchmark.ledger;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ajusta.claim.StoredCalculation;
import org.ajusta.rules.AgreedClause;
import org.ajusta.rules.calc.Assessment;
import org.ajusta.rules.calc.Calculation;
import org.ajusta.rules.field.Values;
import org.ajusta.rules.series.Indices;
import org.ajusta.store.Json;
import org.ajusta.text.Refusal;
import org.jspecify.annotations.Nullable;

/** One month of one clause of a contract, as planned. {@code seed} decides its figures and dates. */
record Slot(Works works, AgreedClause agreed, YearMonth month, Fate fate, long seed) {
    private static final BigDecimal AMENDED_BY = new BigDecimal("1.04");

    /** A claim's figures and what the rules make of them. {@code stored} is absent while an index is awaited. */
    record Priced(
            String inputs, Assessment assessment, @Nullable StoredCalculation stored) {}

    /** Its claim, then its correction, as far as it has them. This is the slow part, and needs no database. */
    List<Priced> price(Indices indices) {
        Values inputs = Works.inputs(agreed, month, new Random(seed));
        return Stream.iterate(inputs, claimed -> Works.scaled(claimed, AMENDED_BY))
                .limit(fate.claims)
                .map(each -> price(each, indices))
                .toList();
    }

    /** Between the 2nd and the 26th of the next month, or of the part of it that has passed. */
    Instant submittedAt() {
        Instant opening = month.plusMonths(1).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
        long open = Math.min(Duration.ofDays(25).toSeconds(), opening.until(Instant.now(), ChronoUnit.SECONDS) + 1);
        return opening.plusSeconds(Math.floorMod(seed, open));
    }

    private Priced price(Values inputs, Indices indices) {
        Refusal.ifAny(agreed.checkOnContract(inputs));
        String json = Json.write(agreed.inputsJson(inputs));
        Assessment assessment = agreed.assess(inputs, indices);
        Calculation calculation = assessment.calculation();
        return new Priced(
                json, assessment, calculation == null ? null : StoredCalculation.of(agreed, json, calculation));
    }
}
