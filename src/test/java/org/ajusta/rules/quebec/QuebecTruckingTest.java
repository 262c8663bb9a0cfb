package org.ajusta.rules.quebec;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.ajusta.rules.Clause;
import org.ajusta.rules.Trial;
import org.ajusta.rules.series.Indices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuebecTruckingTest {
    private static final String PERIOD = "{'from':'%s','to':'%s','referencePrice':'1.000','fuelShare':'25'}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.30 1.40      | 750.00 | a new rate of 7.50 % applies |
            1.30 1.32      | 500.00 | 5.50 % is too close          |
            1.30 0.89      | 500.00 | -0.25 % is under 1 % in size | keeps last month's rate (5.00 %)
            1.00 1.11      | 0.00   | so 0.00 % stays              |
            1.00 1.05      | 0.00   | the rate is 0                |
            1.30 1.05      | 0.00   | the rate is 0                | resets it to 0
            1.30 1.05 1.05 | 0.00   | the rate is 0                | resets it to 0
            1.30 1.05 1.32 | 550.00 | a new rate of 5.50 % applies | resets it to 0
            1.30 1.05 1.40 | 750.00 | a new rate of 7.50 % applies |
            """)
    void aClaimSaysWhyItsRateAppliesAndWhenThatTurnsOnAReading(
            String prices, String amount, String reason, String reading) {
        Trial trial = after(prices.split(" "));

        assertThat(trial.amount()).isEqualTo(amount);
        assertThat(trial.summary()).contains(reason);
        assertThat(trial.notes())
                .hasSize(reading == null ? 0 : 1)
                .allMatch(note -> note.startsWith("reading: ") && note.contains(reading));
    }

    @Test
    void aReviewerFollowsTheRateMonthByMonth() {
        Trial trial = after("1.30", "1.40");

        assertThat(trial.sections())
                .containsExactly(
                        "Tariff period: January 2023 to December 2023",
                        "Rate for January 2023",
                        "Rate for February 2023",
                        "Amount");
        assertThat(trial.steps())
                .contains(
                        "R = 1.000 [Contract]",
                        "P2 = 1.40 [Trucking tariffs, fuel adjustment]",
                        "|e2| > b = Yes [Trucking tariffs, necessary condition]",
                        "|n2| ≥ u and |n2 − a1| ≥ v = Yes [Trucking tariffs, sufficient condition]",
                        "MA = round(a2 × T, 2) = $750.00 [Trucking tariffs, applying the rate]");
        assertThat(trial.result().gauge().month()).hasToString("2023-01");
        assertThat(trial.result().quantity()).isEqualByComparingTo("10000");
    }

    @Test
    void aPeriodsFirstMonthSaysThatItStartsFromZero() {
        assertThat(after("1.30").notes()).singleElement().asString().startsWith("method: A tariff period starts");
    }

    @Test
    void aContractChangesTheSmallestMove() {
        assertThat(after("1.30", "1.32").andTerms("'leastMove':'0.5'").amount()).isEqualTo("550.00");
    }

    @Test
    void aClaimDependsOnItsTariffAndOnEveryPriceSinceThePeriodBegan() {
        Trial trial = Trial.of("qc-trucking-bulk", "", "'month':'2022-03','amount':'1'")
                .with("qc-trucking-diesel", "2022-01=1.2");

        assertThat(trial.missing()).containsExactly("qc-trucking-diesel 2021-12", "qc-trucking-diesel 2022-02");
        assertThat(trial.consulted())
                .containsExactly(
                        "qc-trucking-bulk-tariff 2022-03",
                        "qc-trucking-diesel 2021-12",
                        "qc-trucking-diesel 2022-01",
                        "qc-trucking-diesel 2022-02");
    }

    @Test
    void aMonthInNoPeriodWaitsForATariff() {
        assertThat(Trial.of("qc-trucking-winter", "", "'month':'2022-05','amount':'1'")
                        .missing())
                .containsExactly("qc-trucking-winter-tariff 2022-05");
        assertThat(own(PERIOD.formatted("2021-01", "2021-12"), 1).missing())
                .containsExactly("qc-trucking-bulk-tariff 2023-01");
    }

    @Test
    void theMinistrysTableGoesAsFarAsThePrices() {
        Indices prices = after("1")
                .with("qc-trucking-diesel", "2021-12=1.173 2022-01=1.279 2022-02=1.361 2022-03=1.590")
                .indices();
        QuebecTrucking bulk = QuebecTrucking.schedules().get(0);

        assertThat(QuebecTrucking.schedules())
                .extracting(Clause::id)
                .containsExactly("qc-trucking-bulk", "qc-trucking-winter");
        assertThat(bulk.table(prices.tariffsOf(bulk.id()).get(1), prices))
                .extracting(row -> row.month() + " " + row.previousPrice() + " " + row.gap() + " " + row.rate())
                .containsExactly(
                        "2022-01 1.173 2.71 0.00",
                        "2022-02 1.279 12.00 0.00",
                        "2022-03 1.361 19.18 2.66",
                        "2022-04 1.590 39.23 8.47");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03, 2024-02, ends before it starts",
        "2024-01, 2034-01, at most 120 months",
        "2023-12, 2024-06, overlaps",
        "2022-06, 2023-01, overlaps"
    })
    void aFaultyPeriodIsRefusedAtItsRow(String from, String to, String fault) {
        Trial trial = own(PERIOD.formatted("2023-01", "2023-12") + ',' + PERIOD.formatted(from, to), 1);

        assertThat(trial.refusal())
                .singleElement()
                .asString()
                .startsWith("terms.periods.1.to: ")
                .contains(fault);
    }

    @Test
    void periodsMayFollowOneAnother() {
        Trial trial = own(PERIOD.formatted("2022-01", "2022-12") + ',' + PERIOD.formatted("2023-01", "2023-12"), 1);

        assertThat(trial.missing()).containsExactly("qc-trucking-diesel 2022-12");
    }

    /** A claim for the month that follows these prices, the first of which is December 2022's. */
    private static Trial after(String... prices) {
        Trial trial = own(PERIOD.formatted("2023-01", "2023-12"), prices.length);
        for (int i = 0; i < prices.length; i++) {
            trial = trial.with("qc-trucking-diesel", YearMonth.of(2022, 12).plusMonths(i) + "=" + prices[i]);
        }
        return trial;
    }

    private static Trial own(String periods, int month) {
        return Trial.of(
                "qc-trucking-bulk",
                "'periods':[" + periods + "]",
                "'month':'" + YearMonth.of(2023, month) + "','amount':'10000.00'");
    }
}
