package org.ajusta.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.ajusta.testing.Fixtures;
import org.ajusta.testing.Office;
import org.ajusta.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PaymentPagesTest {
    private Office office;
    private Visitor reviewer;

    @BeforeEach
    void openAnOffice() {
        office = new Office();
        reviewer = office.reviewer.pages();
    }

    @Test
    void aReviewerChecksAgainWhenMoreWasApprovedAndADoubleClickPaysOnce() {
        assertThat(reviewer.open("/payments").text())
                .contains("No approved claim is waiting", "No payment run has been made");
        long contract = office.fuelContract(Fixtures.fuelSeries());
        office.approved(office.fuelClaim(contract, "2022-05", "100000"));
        assertThat(reviewer.open("/payments").follow("Check the payment run").text())
                .contains("-$2,000.00", "To recover");

        office.approved(office.fuelClaim(contract, "2022-03", "250000"));
        assertThat(reviewer.press("Mark 1 claim as paid").status()).isEqualTo(409);
        assertThat(reviewer.text()).contains("The claims have changed", "$10,250.00");
        String seen = reviewer.value("fingerprint");
        String run = reviewer.press("Mark 2 claims as paid").path();
        assertThat(reviewer.text()).contains("The claims are marked paid", "before sales tax");
        assertThat(reviewer.post("/payments/next", "fingerprint", seen).path()).isEqualTo(run);
        assertThat(reviewer.follow("CSV").response().body()).contains("10250.00");
        assertThat(reviewer.open("/payments/export.csv").response().body().lines())
                .hasSize(2);
        assertThat(Visitor.as("admin").open(run).text()).contains("$10,250.00");
    }

    @Test
    void aFormWithNoFingerprintPaysNothing() {
        office.approved(office.fuelClaim(office.fuelContract(Fixtures.fuelSeries()), "2022-03", "1000"));
        assertThat(reviewer.post("/payments/next").status()).isEqualTo(409);
    }

    @Test
    void aReviewerSettlesSteelAndTheFirmSeesTheMonths() {
        long contract = office.steelContract("2022-01-01", "2022-12-31");
        office.approved(office.steelClaim(contract, "2022-03", "50"));
        office.approved(office.steelClaim(contract, "2022-04", "10"));
        office.steelClaim(contract, "2022-05", "1");
        assertThat(reviewer.open("/settlements").text()).contains("$3,000.00", "Can be settled");
        assertThat(reviewer.open("/contracts/" + contract + "/settlement").text())
                .contains("Only a contract of over a year", "1 claim is not decided yet");
        assertThat(reviewer.press("Settle these months").errorAt("kind")).contains("Choose the kind");
        reviewer.fill("kind", "final").press("Settle these months");

        Visitor contractor = office.contractor.pages().open("/contracts/" + contract + "/statement");
        assertThat(contractor.text())
                .containsPattern("Approved, to be paid ?\\$3,000.00")
                .containsPattern("Awaiting a decision ?\\$300.00");
        assertThat(contractor.follow("Settlement no.").text())
                .contains("March 2022 $5,000.00", "April 2022 -$2,000.00");
    }
}
