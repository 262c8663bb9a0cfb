package org.ajusta.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ajusta.ops.Staff.Answer;
import org.ajusta.testing.Fixtures;
import org.ajusta.testing.Postgres;
import org.ajusta.testing.Server;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;

/** Two requests set off together. On PostgreSQL each goes to its own instance. */
class RacesIT {
    private static final int TRIES = 8;
    private static final String MARCH = "2022-03";
    private static final String COLLEAGUE = "reviewer-qc-2";

    private static Server one;
    private static Server other;
    private static Staff left;
    private static Staff right;

    private String series;
    private long contract;

    @BeforeAll
    static void start() {
        one = new Server("races", "accounts").start();
        other = Postgres.inUse() ? one.twin("races").start() : one;
        left = new Staff(one);
        right = new Staff(other);
    }

    @AfterAll
    static void stop() {
        try {
            left.assertVerified();
        } finally {
            one.close();
            other.close();
        }
    }

    @BeforeEach
    void sign() {
        series = left.series();
        contract = left.contract(series);
    }

    @RepeatedTest(TRIES)
    void aDoubleClickMakesOneClaim() {
        assertOneWins(201, race(() -> left.submit(contract, MARCH), () -> right.submit(contract, MARCH)));
        assertThat(left.claimsOf(contract)).hasSize(1);
    }

    @RepeatedTest(TRIES)
    void aDoubleClickWithAKeyGetsTheSameAnswerTwice() {
        String[] key = {"Idempotency-Key", Fixtures.unique("key")};
        List<Answer> answers = race(() -> left.submit(contract, MARCH, key), () -> right.submit(contract, MARCH, key));
        assertThat((Object) answers.get(0).expect(201)).isEqualTo(answers.get(1).expect(201));
        assertThat(left.claimsOf(contract)).hasSize(1);
    }

    @RepeatedTest(TRIES)
    void oneReviewerApprovesWhileAnotherRejects() {
        long claim = left.submit(contract, MARCH).id();
        JsonNode winner = assertOneWins(
                200,
                race(
                        () -> left.decide(Staff.REVIEWER, claim, "approve"),
                        () -> right.decide(COLLEAGUE, claim, "reject")));
        assertThat(status(left.claim(claim))).isEqualTo(status(winner));
    }

    @RepeatedTest(TRIES)
    void aboveTheLimitTwoReviewersMakeAFirstAndASecondApprovalButOneCannot() {
        long byTwo = left.submit(contract, MARCH).id();
        long byOne = left.submit(contract, "2022-04").id();
        left.secondApprovalAbove("'1000.00'");
        try {
            assertThat(race(
                            () -> left.decide(Staff.REVIEWER, byTwo, "approve"),
                            () -> right.decide(COLLEAGUE, byTwo, "approve")))
                    .extracting(answer -> status(answer.expect(200)))
                    .containsExactlyInAnyOrder("submitted", "approved");
            assertOneWins(
                    200,
                    race(
                            () -> left.decide(Staff.REVIEWER, byOne, "approve"),
                            () -> right.decide(Staff.REVIEWER, byOne, "approve")));
            assertThat(status(left.claim(byOne))).isEqualTo("submitted");
        } finally {
            left.secondApprovalAbove("null");
        }
    }

    @RepeatedTest(TRIES)
    void anApprovalAgainstAPublicationIsEitherCorrectedOrRefused() {
        JsonNode seen = left.submit(contract, MARCH).expect(201);
        long draft = left.draft(series, List.of(MARCH), "1.6100");
        List<Answer> answers = race(
                () -> left.post(
                        Staff.REVIEWER,
                        "/claims/" + seen.get("id") + "/approve",
                        "{'amount':'%s'}".formatted(Staff.amount(seen))),
                () -> right.publish(draft));

        answers.get(1).expect(200);
        left.assertCorrected(series, List.of(contract));
        JsonNode claim = left.claim(seen.get("id").asLong());
        if (answers.get(0).status() == 200) {
            assertThat(Staff.amount(claim)).isEqualTo(Staff.amount(seen));
            assertThat(left.claimsOf(contract)).hasSize(2);
        } else {
            assertThat(answers.get(0).expect(409).get("code").asText()).isEqualTo("amount-changed");
            assertThat(status(claim)).isEqualTo("submitted");
            assertThat(left.claimsOf(contract)).hasSize(1);
        }
    }

    @RepeatedTest(TRIES)
    void aSubmissionAgainstAPublicationEndsOnTheNewValue() {
        BigDecimal before = left.amountDue(series, MARCH);
        long draft = left.draft(series, List.of(MARCH), "1.6100");
        List<Answer> answers = race(() -> left.submit(contract, MARCH), () -> right.publish(draft));

        answers.get(1).expect(200);
        assertThat(Staff.amount(left.claim(answers.get(0).id())))
                .isEqualTo(left.amountDue(series, MARCH))
                .isGreaterThan(before);
    }

    @RepeatedTest(TRIES)
    void twoPaymentRunsPayAClaimOnce() {
        long claim = left.submit(contract, MARCH).id();
        left.decide(Staff.REVIEWER, claim, "approve").expect(200);
        JsonNode run = assertOneWins(201, race(left::pay, right::pay));
        assertThat(left.claim(claim).get("paymentRun").asLong())
                .isEqualTo(run.get("id").asLong());
    }

    private static String status(JsonNode claim) {
        return claim.get("status").asText();
    }

    private static JsonNode assertOneWins(int success, List<Answer> answers) {
        assertThat(answers).extracting(Answer::status).containsExactlyInAnyOrder(success, 409);
        return answers.get(answers.get(0).status() == success ? 0 : 1).json();
    }

    private static List<Answer> race(Supplier<Answer> first, Supplier<Answer> second) {
        var line = new java.util.concurrent.Phaser(2);
        List<CompletableFuture<Answer>> runners = Stream.of(first, second)
                .map(request -> Staff.inThread(() -> {
                    line.arriveAndAwaitAdvance();
                    return request.get();
                }))
                .toList();
        return runners.stream().map(CompletableFuture::join).toList();
    }
}
