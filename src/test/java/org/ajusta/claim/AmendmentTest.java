package org.ajusta.claim;

import static org.ajusta.testing.Fixtures.act;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import org.ajusta.rules.series.SeriesKind;
import org.ajusta.testing.Api;
import org.ajusta.testing.Fixtures;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Fuel is 50 % up all winter, so each month of a 50,000 $ season earns 1,000 $. */
@QuarkusTest
class AmendmentTest {
    private String prices;
    private long contract;

    @BeforeEach
    void award() {
        prices = Fixtures.series(
                SeriesKind.DAILY_MEAN, "2021-06", "1.0", "2022-11", "1.5", "2022-12", "1.5", "2023-03", "1.5");
        contract = Fixtures.contract("nb-dti", "firm-a", "nb-winter-fuel", terms("'annualCost':'50000'"));
    }

    @Test
    void aRenegotiatedPriceLeavesEarlierMonthsAlone() {
        long november = approved("2022-11");
        long december = approved("2022-12");

        amend("admin", "2021-01", "'annualCost':'50000','newAnnualCosts':[{'from':'2022-12','cost':'60000'}]")
                .statusCode(200);

        assertThat(family(november).corrections()).isEmpty();
        assertThat(family(december).pending().orElseThrow().amount).isEqualTo("200.00");
    }

    @Test
    void aSeasonCannotBeCutShortUnderAClaim() {
        approved("2023-03");

        amend("admin", "2021-01", "'annualCost':'50000','seasonMonths':4")
                .statusCode(409)
                .body("code", equalTo("claim-stranded"), "detail", containsString("outside the season"));
    }

    @Test
    void aWrongStartIsCorrectedOnceItsMonthIsAmendedToNothing() {
        long november = approved("2022-11");
        amend("admin", "2022-12", "'annualCost':'50000'").statusCode(409);

        long undoing = Fixtures.id(act(
                "contractor-a",
                november,
                "amend",
                "{'inputs':{'month':'2022-11','amount':'0'},'reason':'Not started'}"));
        amend("admin", "2022-12", "'annualCost':'50000'").statusCode(409);
        Fixtures.approve("reviewer-nb", undoing);

        amend("admin", "2022-12", "'annualCost':'50000'").statusCode(200);
        assertThat(Visitor.as("contractor-a").open("/contracts/" + contract).text())
                .contains("$1,000.00", "-$1,000.00");
    }

    @Test
    void aReviewerDoesNotApproveAloneWhatTheirAmendmentChanged() {
        long november = approved("2022-11");

        amend("reviewer-nb", "2021-01", "'annualCost':'60000'").statusCode(200);

        long correction = family(november).pending().orElseThrow().id;
        act("reviewer-nb", correction, "approve", "{}").body("status", equalTo("submitted"));
        Fixtures.approve("reviewer-nb-2", correction);
    }

    @Test
    void twoReviewersWhoBothMovedAnAmountMustBothApproveIt() {
        long november = submitted("2022-11");

        amend("reviewer-nb", "2021-01", "'annualCost':'60000'").statusCode(200);
        amend("reviewer-nb-2", "2021-01", "'annualCost':'60100'").statusCode(200);

        act("reviewer-nb", november, "approve", "{}").body("status", equalTo("submitted"));
        Fixtures.approve("reviewer-nb-2", november);
    }

    @Test
    void anAmendmentThatMovesNoAmountNeedsNoSecondApproval() {
        long november = submitted("2022-11");

        amend("reviewer-nb", "2021-02", "'annualCost':'50000'").statusCode(200);

        Fixtures.approve("reviewer-nb", november);
    }

    private long submitted(String month) {
        return Fixtures.id(
                Fixtures.submit("contractor-a", contract, "nb-winter-fuel", "{'month':'%s'}".formatted(month)));
    }

    private long approved(String month) {
        long claim = submitted(month);
        Fixtures.approve("reviewer-nb", claim);
        return claim;
    }

    private ValidatableResponse amend(String login, String start, String more) {
        return Api.as(login)
                .body(
                        "{'number':'%s','title':'T','start':'%s','end':'2025-12','reason':'Agreed','clauses':[{'clause':'nb-winter-fuel','terms':%s}]}"
                                .formatted(prices, start, terms(more))
                                .replace('\'', '"'))
                .put("/contracts/" + contract)
                .then();
    }

    private String terms(String more) {
        return "{'awardDate':'2021-06-14','fuel':'diesel','series':{'nb-diesel':'%s'},%s}".formatted(prices, more);
    }

    private static Family family(long claim) {
        return Fixtures.bean(Claims.class).family(Fixtures.actor("admin"), claim);
    }
}
