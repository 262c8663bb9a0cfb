package org.ajusta.rules.quebec;

import static org.assertj.core.api.Assertions.assertThat;

import org.ajusta.rules.Trial;
import org.ajusta.rules.calc.Gauge;
import org.ajusta.rules.calc.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuebecFuelTest {
    private static final Trial WORK =
            Trial.of("qc-fuel", "'tenderDate':'2021-04-12'", "'month':'2022-03','amount':'250000.00'");

    @Test
    void aReviewerFollowsEveryStepToItsArticle() {
        assertThat(at("1.2000").steps())
                .containsExactly(
                        "MTG = $250,000.00 [Claim]",
                        "PRC = 0.9000 [CCDG 8.9]",
                        "PMC = 1.2000 [CCDG 8.9]",
                        "b = 10 % [CCDG 8.9]",
                        "H = 1 + b = 1.10 [CCDG 8.9]",
                        "B = 1 − b = 0.90 [CCDG 8.9]",
                        "PMC > H × PRC = Yes [CCDG 8.9]",
                        "PMC < B × PRC = No [CCDG 8.9]",
                        "E = PMC ÷ PRC − H = 23.333333… % [CCDG 8.9]",
                        "c = 10 % [CCDG 8.9]",
                        "MA = round(E × MTG × c, 2) = $5,833.33 [CCDG 8.9]");
        assertThat(at("1.2000").result().quantity()).isEqualByComparingTo("250000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.2000 | ABOVE  | Diesel was 33.3 % above its reference; the part beyond 10 % is paid.
            0.9901 | ABOVE  | Diesel was 10.01 % above its reference; the part beyond 10 % is paid.
            0.9900 | WITHIN | Diesel was 10.0 % above its reference; within ±10 %, nothing is adjusted.
            0.9001 | WITHIN | Diesel was 0.01 % above its reference; within ±10 %, nothing is adjusted.
            0.9000 | WITHIN | Diesel was level with its reference; within ±10 %, nothing is adjusted.
            0.8100 | WITHIN | Diesel was 10.0 % below its reference; within ±10 %, nothing is adjusted.
            0.4500 | BELOW  | Diesel was 50.0 % below its reference; the part beyond 10 % is withheld.
            """)
    void theSummaryTellsTheMoveFromTheBandsEdge(String price, Position position, String summary) {
        assertThat(at(price).summary()).isEqualTo(summary);
        assertThat(at(price).result().position()).isEqualTo(position);
    }

    @Test
    void theChartGetsTheBandInPrices() {
        Gauge gauge = at("1.2000").result().gauge();

        assertThat(gauge.lower()).isEqualByComparingTo("0.81");
        assertThat(gauge.upper()).isEqualByComparingTo("0.99");
        assertThat(gauge.baseMonth()).hasToString("2021-04");
    }

    @Test
    void theMisprintedFormulaIsMentionedOnlyWhenItIsUsed() {
        assertThat(at("1.2000").notes()).singleElement().asString().startsWith("method: The formula printed");
        assertThat(at("0.9000").notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2005-12-31, 2006-06, 1", "2006-01-01, 2006-01, 0"})
    void anOldTenderTakesJune2006AndSaysSo(String tender, String reference, int readings) {
        Trial trial = Trial.of("qc-fuel", "'tenderDate':'" + tender + "'", "'month':'2008-05','amount':'1'")
                .with("qc-diesel-rack", reference + "=1 2008-05=1");

        assertThat(trial.notes()).hasSize(readings).allMatch(note -> note.startsWith("reading: A contract's age"));
    }

    @Test
    void aContractOverridesConstantsAndIsCreditedWithThem() {
        Trial trial = at("1.0800").andTerms("'band':'5','fuelShare':'20'");

        assertThat(trial.amount()).isEqualTo("7500.00");
        assertThat(trial.steps()).contains("b = 5 % [Contract]", "c = 20 % [Contract]");
    }

    @Test
    void workBeforeTheClauseNeedsNoPrice() {
        Trial early = WORK.andTerms("'firstMonth':'2022-04'");

        assertThat(early.amount()).isEqualTo("0.00");
        assertThat(early.summary()).contains("of March 2022", "from April 2022");
        assertThat(early.consulted()).isEmpty();
    }

    @Test
    void aContractSwapsTheSeries() {
        Trial swapped = at("9").andTerms("'series':{'qc-diesel-rack':'local-diesel'}");

        assertThat(swapped.missing()).containsExactly("local-diesel 2021-04", "local-diesel 2022-03");
        assertThat(swapped.with("local-diesel", "2021-04=1 2022-03=1.2").amount())
                .isEqualTo("2500.00");
    }

    private static Trial at(String price) {
        return WORK.with("qc-diesel-rack", "2021-04=0.9000 2022-03=" + price);
    }
}
