package org.ajusta.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ajusta.rules.series.SeriesKind;
import org.ajusta.testing.Api;
import org.ajusta.testing.Fixtures;
import org.ajusta.testing.Visitor;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class ClaimPagesTest {
    private static final byte[] PDF = "%PDF-1.4 made-up bordereau".getBytes(StandardCharsets.US_ASCII);

    /** The clause, the series it reads, that series' two values, its terms, what is typed, and the amount. */
    static Stream<Arguments> clauses() {
        String tender = "'tenderDate':'2021-04-12'";
        String period = "'periods':[{'from':'2022-03','to':'2022-12','referencePrice':'1.142','fuelShare':'28.97'}]";
        return Stream.of(
                Arguments.of(
                        "qc-fuel",
                        "qc-diesel-rack",
                        List.of("2021-04", "1.0000", "2022-03", "1.5900"),
                        tender,
                        Map.of("amount", "250 000,00 $"),
                        "$12,250.00"),
                Arguments.of(
                        "qc-rebar",
                        "ca-rebar",
                        List.of("2021-04", "119.8", "2022-03", "165.3"),
                        tender,
                        Map.of("quantity", "42,5", "unit", "t"),
                        "$8,918.61"),
                Arguments.of(
                        "qc-structural-steel",
                        "ca-hot-rolled-steel",
                        List.of("2021-04", "114.2", "2022-03", "98.4"),
                        tender,
                        Map.of("quantity", "42 500", "unit", "kg"),
                        "-$1,630.04"),
                Arguments.of(
                        "qc-trucking-bulk",
                        "qc-trucking-diesel",
                        List.of("2022-02", "1.361"),
                        period,
                        Map.of("amount", "10,000.00"),
                        "$266.00"),
                Arguments.of(
                        "qc-trucking-winter",
                        "qc-trucking-diesel",
                        List.of("2022-02", "1.590"),
                        period,
                        Map.of("amount", "10000"),
                        "$847.00"),
                Arguments.of(
                        "nb-winter-fuel",
                        "nb-diesel",
                        List.of("2021-04", "1.2650", "2022-03", "2.3194"),
                        "'awardDate':'2021-04-14','fuel':'diesel','annualCost':'40300','firstMonth':'2021-11'",
                        Map.of(),
                        "$1,337.96"),
                Arguments.of(
                        "swde",
                        "be-nace-2451",
                        List.of("2021-03", "100", "2022-02", "120"),
                        "'bidOpening':'2021-04-12','allowedFormulas':['F'],'formulas':{'F':{'fixed':'0.2','terms':[{'weight':'0.8','series':'be-nace-2451'}]}}",
                        Map.of("lines.0.amount", "12.500,50 €"),
                        "€2,000.08"),
                Arguments.of(
                        "full-variation",
                        "qc-diesel-rack",
                        List.of("2021-04", "1.0000", "2022-03", "1.0600"),
                        tender,
                        Map.of("amount", "1000"),
                        "$60.00"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clauses")
    void aClaimGoesFromFormToApprovalAndSheets(
            String clause, String named, List<String> values, String terms, Map<String, String> typed, String amount)
            throws IOException {
        String series = Fixtures.series(SeriesKind.MONTHLY, values.toArray(String[]::new));
        long contract =
                Fixtures.contract("mtq", "firm-a", clause, "{%s,'series':{'%s':'%s'}}".formatted(terms, named, series));
        Visitor contractor =
                Visitor.as("contractor-a").open("/contracts/" + contract).follow("Claim: March 2022");
        typed.forEach((name, value) -> contractor.fill("inputs." + name, value));

        assertThat(contractor.press("Continue").text())
                .contains("Check before you submit", amount, "How the amount is reached");
        String claim = contractor.press("Submit the claim").path();
        Visitor reviewer = Visitor.as("reviewer-qc").open(claim).press("Approve");

        assertThat(reviewer.text()).contains("is approved for " + amount);
        try (var sheet = Loader.loadPDF(contractor
                .open(claim)
                .follow("Calculation sheet (PDF)")
                .response()
                .bodyAsBytes())) {
            assertThat(new PDFTextStripper().getText(sheet)).contains(amount.replace("-", ""));
        }
        assertThat(contractor
                        .open(claim)
                        .follow("Workbook with formulas")
                        .response()
                        .bodyAsBytes())
                .startsWith('P', 'K');
        assertThat(contractor.speaking("fr").open(claim).text()).contains("Approuvée", "Détail du calcul");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2022-04|1.250|amount|1250",
                "2022-04|-5|amount|negative",
                "2022-04|beaucoup|amount|beaucoup",
                "2030-01|100|month|outside the contract",
                "mars 2022|100|month|already a claim"
            })
    void aFaultIsShownAtItsFieldAndTheInputKept(String month, String amount, String field, String message) {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        Fixtures.fuelClaim(contract, "2022-03", "1.00");

        Visitor contractor = form(contract)
                .fill("inputs.month", month)
                .fill("inputs.amount", amount)
                .press("Continue");

        assertThat(contractor.errorAt("inputs." + field).replace(",", "")).contains(message);
        assertThat(List.of(contractor.value("inputs.month"), contractor.value("inputs.amount")))
                .containsExactly(month, amount);
    }

    @Test
    void aDoubleClickMakesOneClaim() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        Visitor contractor = form(contract);
        String[] confirmation = {
            "inputs.month", "2022-03", "inputs.amount", "100", "once", Fixtures.unique("key"), "step", "confirm"
        };
        String action = "/contracts/" + contract + "/clauses/qc-fuel/claim";

        String first = contractor.post(action, confirmation).path();

        assertThat(contractor.post(action, confirmation).path())
                .startsWith("/claims/")
                .isEqualTo(first);
    }

    @Test
    void aDraftStartedFromLastMonthTakesEvidenceAndIsSubmittedLater() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        Fixtures.fuelClaim(contract, "2022-03", "250000.00");
        Visitor contractor = Visitor.as("contractor-a")
                .open("/contracts/" + contract)
                .follow("Claim: April 2022")
                .follow("Start from the last month")
                .press("Save as a draft");
        String claim = contractor.path();

        assertThat(contractor
                        .upload("file", "page.html", "<script>".getBytes(StandardCharsets.UTF_8), "Attach")
                        .text())
                .contains("is not a PDF");
        contractor.upload("file", "<b>bordereau é.pdf", PDF, "Attach").press("Submit the claim");

        Visitor reviewer = Visitor.as("reviewer-qc").open(claim);
        assertThat(reviewer.text()).contains("$5,000.00", "<b>bordereau é.pdf");
        assertThat(reviewer.follow("<b>bordereau").response().bodyAsBytes()).isEqualTo(PDF);
        assertThat(reviewer.response().header("Content-Disposition"))
                .startsWith("attachment;")
                .doesNotContain("<");
    }

    @Test
    void aReviewerReturnsAClaimAndTheContractorFixesIt() {
        String claim =
                "/claims/" + Fixtures.fuelClaim(Fixtures.fuelContract(Fixtures.fuelSeries()), "2022-03", "250000.00");
        Visitor reviewer = Visitor.as("reviewer-qc").open(claim).press("Take this claim");
        assertThat(reviewer.press("Return").errorAt("reason")).contains("Give a reason");
        reviewer.fill("reason", "See <bordereau>").press("Return");

        Visitor contractor = Visitor.as("contractor-a")
                .open(claim)
                .fill("message", "Which line?")
                .press("Send");
        assertThat(contractor.text()).contains("See <bordereau>");
        contractor
                .follow("Fix and submit again")
                .fill("inputs.amount", "200 000")
                .press("Continue")
                .press("Submit the claim");

        assertThat(reviewer.open(claim).text()).contains("Approve $9,800.00", "Which line?");
    }

    @Test
    void aReviewerWithAnOutdatedPageIsShownTheNewAmount() {
        String series = Fixtures.fuelSeries();
        Visitor reviewer = Visitor.as("reviewer-qc")
                .open("/claims/" + Fixtures.fuelClaim(Fixtures.fuelContract(series), "2022-03", "250000.00"));
        Fixtures.publish(series, "2022-03", "1.6000");

        reviewer.fill("reason", "Checked").press("Approve");

        assertThat(reviewer.status()).isEqualTo(409);
        assertThat(reviewer.text()).contains("has changed since you saw $12,250.00", "Approve $12,500.00");
        assertThat(reviewer.value("reason")).isEqualTo("Checked");
    }

    @Test
    void aCorrectedQuantityAndACorrectionShowOldAndNewSideBySide() {
        String series = Fixtures.fuelSeries();
        long id = Fixtures.fuelClaim(Fixtures.fuelContract(series), "2022-03", "250000.00");
        Visitor.as("reviewer-qc")
                .open("/claims/" + id)
                .follow("Correct the figures")
                .fill("inputs.amount", "100000")
                .fill("reason", "Measured")
                .press("Continue")
                .press("Save the corrected");
        Visitor contractor = Visitor.as("contractor-a").open("/claims/" + id);
        assertThat(contractor.text()).contains("$250,000.00 $100,000.00", "Amount $12,250.00 $4,900.00");

        Fixtures.approve("reviewer-qc-2", id);
        Fixtures.publish(series, "2022-03", "1.6000");

        assertThat(contractor.open("/claims/" + id).follow("Correction").text())
                .contains("1.5900 1.6000", "Amount $4,900.00 $5,000.00", "$100.00")
                .doesNotContain("Withdraw this claim");
    }

    @Test
    void aContractorAmendsAnApprovedClaim() {
        long id = Fixtures.fuelClaim(Fixtures.fuelContract(Fixtures.fuelSeries()), "2022-03", "250000.00");
        Fixtures.approve("reviewer-qc", id);

        Visitor contractor = Visitor.as("contractor-a")
                .open("/claims/" + id)
                .follow("Amend the approved")
                .fill("inputs.amount", "200000")
                .fill("reason", "Final measure")
                .press("Continue");

        assertThat(contractor.text()).contains("-$2,450.00");
        assertThat(contractor.press("Submit the correction").text()).contains("is submitted for the difference");
    }

    @Test
    void aReviewerFiltersTheQueueAndApprovesManyAtOnce() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        long march = Fixtures.fuelClaim(contract, "2022-03", "250000.00");
        long may = Fixtures.fuelClaim(contract, "2022-05", "250000.00");
        String number = Api.as("admin").get("/contracts/" + contract).path("number");
        Visitor reviewer =
                Visitor.as("reviewer-qc").open("/queue").fill("q", number).press("Search");
        assertThat(reviewer.follow("CSV").response().body().lines())
                .hasSize(3)
                .anyMatch(line -> line.contains("-5000.00"));

        reviewer.fill("claim", march + ":12250.00")
                .fill("claim", may + ":-5000.00")
                .press("Approve the ticked");

        assertThat(reviewer.text()).contains("Approve 2 claims?", "$7,250.00");
        assertThat(reviewer.press("Approve them all").text()).contains("2 claims are approved");
        assertThat(Fixtures.claim(may).getString("status")).isEqualTo("approved");
    }

    @Test
    void aReviewerRaisesAMonthFromTheListOfThoseOwed() {
        long contract = Fixtures.contract(
                "swde",
                "firm-b",
                "qc-fuel",
                "{'tenderDate':'2021-04-12','series':{'qc-diesel-rack':'%s'}}"
                        .formatted(Fixtures.series(SeriesKind.MONTHLY, "2021-04", "1.0", "2025-12", "0.7")));
        String number = Api.as("admin").get("/contracts/" + contract).path("number");

        Visitor reviewer = Visitor.as("reviewer-be")
                .open("/missing")
                .follow("Raise: December 2025, Quebec fuel, " + number)
                .fill("inputs.amount", "1000")
                .fill("reason", "From the bordereau")
                .press("Continue")
                .press("Raise the claim");

        assertThat(reviewer.text()).contains("-$20.00", "A second reviewer must approve");
    }

    @Test
    void aMonthsDraftIsOpenedAndNeverReplacedUnseen() {
        long contract = Fixtures.fuelContract(Fixtures.fuelSeries());
        String form = "/contracts/" + contract + "/clauses/qc-fuel/claim?month=";
        Visitor contractor = Visitor.as("contractor-a");
        contractor.open(form + "2022-03").fill("inputs.amount", "1234").press("Save as a draft");

        assertThat(contractor.open(form + "2022-03").value("inputs.amount")).startsWith("1234");
        assertThat(Visitor.as("reviewer-qc").open(form + "2022-03").value("inputs.amount"))
                .isEmpty();

        contractor.open(form + "2022-04").fill("inputs.month", "2022-03").fill("inputs.amount", "5");
        assertThat(contractor.press("Save as a draft").text()).contains("replace your firm's draft");
        assertThat(contractor.press("Save as a draft").text()).contains("The draft is saved", "$5.00");
    }

    @Test
    void aReviewersFiguresOutliveARecalculation() {
        String series = Fixtures.fuelSeries();
        long claim = Fixtures.fuelClaim(Fixtures.fuelContract(series), "2022-03", "250000.00");
        Visitor reviewer = Visitor.as("reviewer-qc")
                .open("/claims/" + claim + "/edit")
                .fill("inputs.amount", "200000")
                .fill("reason", "Remeasured")
                .press("Continue");

        Fixtures.publish(series, "2022-03", "1.6000");

        assertThat(reviewer.press("Save the corrected figures").text()).contains("$12,500.00");
        assertThat(reviewer.press("Continue")
                        .press("Save the corrected figures")
                        .text())
                .contains("are corrected", "$10,000.00");
    }

    @Test
    void monthsWorkedMustLieInTheContract() {
        long contract = Fixtures.contract("swde", "firm-a", "swde", "{'bidOpening':'2020-04-12'}");

        Fixtures.submit(
                        "contractor-a",
                        contract,
                        "swde",
                        "{'periodStart':'2024-09-01','monthsWorked':['2020-06','2024-07'],'lines':[{'formula':'5','amount':'1'}]}")
                .statusCode(422)
                .body("detail", containsString("June 2020 is outside the contract"));
    }

    @Test
    void theErrorSummaryNamesEachField() {
        long contract = Fixtures.contract("mtq", "firm-a", "qc-rebar", "{'tenderDate':'2021-04-12'}");

        Visitor contractor = Visitor.as("contractor-a")
                .open("/contracts/" + contract + "/clauses/qc-rebar/claim")
                .press("Continue");

        assertThat(contractor.page().select(".error-summary a").eachText())
                .contains("Unit: This is needed.")
                .doesNotContain("This is needed.");
    }

    private static Visitor form(long contract) {
        return Visitor.as("contractor-a").open("/contracts/" + contract + "/clauses/qc-fuel/claim");
    }
}
