package org.ajusta.claim;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ajusta.account.Actor;
import org.ajusta.claim.ClaimFilter.Only;
import org.ajusta.claim.ClaimFilter.Order;
import org.ajusta.store.Slice;
import org.ajusta.testing.Api;
import org.ajusta.testing.Fixtures;
import org.ajusta.testing.Office;
import org.junit.jupiter.api.Test;

/** The ORDER BY changes with the role and the filter, to follow an index. The order that people see must not. */
@QuarkusTest
class ClaimOrderTest {
    private static final YearMonth APRIL = YearMonth.of(2022, 4);
    private static final Comparator<Claim> BY_NUMBER = comparing(claim -> claim.id);
    private static final Map<Order, Comparator<Claim>> EXPECTED = Map.of(
            Order.AGE, comparing((Claim claim) -> claim.submittedAt).thenComparing(BY_NUMBER),
            Order.NEWEST, BY_NUMBER.reversed(),
            Order.OLDEST, BY_NUMBER,
            Order.AMOUNT,
                    comparing((Claim claim) -> claim.amount.abs())
                            .thenComparing(BY_NUMBER)
                            .reversed(),
            Order.MONTH,
                    comparing((Claim claim) -> claim.workMonth)
                            .thenComparing(BY_NUMBER)
                            .reversed());

    private record Case(Function<Order, ClaimFilter> filter, Predicate<Claim> keeps) {}

    @Test
    void everyFilterPagesThroughItsClaimsInEveryOrder() {
        var office = new Office();
        String series = Fixtures.fuelSeries();
        long contract = office.fuelContract(series);
        var ids = new ArrayList<Long>();
        for (long each : List.of(contract, office.fuelContract(series), office.fuelContract(series))) {
            for (String month : List.of("2022-04", "2022-05", "2022-03")) {
                ids.add(office.fuelClaim(each, month, ids.size() % 2 == 0 ? "100000" : "250000"));
            }
        }
        List.of(1, 3, 8).forEach(i -> office.approved(ids.get(i)));
        Actor reviewer = office.reviewer.actor();
        for (int i : List.of(0, 4, 5)) {
            office.reviewer
                    .api()
                    .body(Api.json("{'reviewer':%s}", reviewer.id()))
                    .post("/claims/" + ids.get(i) + "/assign")
                    .then()
                    .statusCode(200);
        }
        List<Claim> all = ids.stream()
                .map(id -> Fixtures.bean(Claims.class).get(reviewer, id))
                .toList();

        var cases = new ArrayList<>(List.of(
                new Case(order -> ClaimFilter.of(null, order), claim -> true),
                new Case(order -> ClaimFilter.of(Status.SUBMITTED, order), claim -> claim.status == Status.SUBMITTED),
                new Case(
                        order -> new ClaimFilter("", null, null, "qc-fuel", APRIL, null, order),
                        claim -> claim.workMonth.equals(APRIL)),
                new Case(order -> new ClaimFilter("", null, null, "swde", null, null, order), claim -> false),
                new Case(
                        order -> new ClaimFilter("made-up", null, contract, null, null, null, order),
                        claim -> claim.contract.id == contract),
                new Case(order -> new ClaimFilter(office.firm, null, null, null, null, null, order), claim -> true)));
        cases.forEach(each -> check(office.contractor.actor(), each, all));
        check(Fixtures.actor("admin"), cases.get(cases.size() - 1), all);
        cases.add(new Case(
                order -> new ClaimFilter("", null, null, null, null, Only.MINE, order),
                claim -> claim.assignee != null));
        cases.forEach(each -> check(reviewer, each, all));
    }

    private static void check(Actor actor, Case each, List<Claim> all) {
        for (Order order : Order.values()) {
            ClaimFilter filter = each.filter().apply(order);
            assertThat(Slice.all(after -> Fixtures.bean(ClaimSearch.class).list(actor, filter, after, 2)))
                    .as("%s, %s", actor.role(), filter)
                    .extracting(claim -> claim.id)
                    .isEqualTo(all.stream()
                            .filter(each.keeps())
                            .sorted(EXPECTED.get(order))
                            .map(claim -> claim.id)
                            .toList());
        }
    }
}
