package org.ajusta.rules.series;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ajusta.rules.Case;
import org.ajusta.rules.Trial;
import org.ajusta.rules.calc.IndexReads;
import org.ajusta.tables.IndexPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesValuesTest {
    private static final Trial WINTER =
            Trial.of("nb-winter-fuel", "'awardDate':'2023-03-14','fuel':'diesel'", "'month':'2023-03','amount':'1'");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            qc-diesel-rack | 2023-03-07=1 2023-03-17=2 2023-03-25=2                           | 1.6667
            qc-diesel-rack | 2023-02-28=9 2023-03-01=1 2023-03-11=1 2023-03-21=1 2023-03-31=2 | 1.2500
            qc-diesel-rack | 2023-03-08=1 2023-03-17=2 2023-03-25=2                           |
            qc-diesel-rack | 2023-03-07=1 2023-03-17=2 2023-03-24=2 2023-04-01=2              |
            qc-diesel-rack | 2023-03-06=1 2023-03-17=2 2023-03-25=2                           |
            qc-diesel-rack | 2023-03-07=1 2023-03-17=0 2023-03-25=2                           |
            qc-diesel-rack | 2023-03-07=1 2023-03-17=2 2023-03-25=2 2023-03=1.5               | 1.5
            nb-diesel      | 2023-02-20=9 2023-02-27=1 2023-03-09=2 2023-03-19=2 2023-03-29=3 | 1.8387
            nb-diesel      | 2023-02-27=9 2023-03-01=1 2023-03-11=1 2023-03-21=1 2023-03-31=2 | 1.0323
            nb-diesel      | 2023-02-26=1 2023-03-09=2 2023-03-19=2 2023-03-29=3              |
            nb-diesel      | 2023-03-02=1 2023-03-09=2 2023-03-19=2 2023-03-29=3              |
            ca-rebar       | 2023-02=150 2023-04=150                                          |
            ca-rebar       | 2023-03=0                                                        |
            be-wage-construction | 2023-01-01=40 2023-03-02=41                                | 40
            be-wage-construction | 2022-12-31=40                                              |
            be-wage-metal  | 2022-03-02=40                                                    | 40
            be-wage-metal  | 2022-03-01=40                                                    |
            """)
    void aMonthHasAValueOnlyWhenItsFiguresCoverIt(String series, String figures, BigDecimal march) {
        assertThat(IndexReads.valueOf(WINTER.with(series, figures).indices(), series, YearMonth.of(2023, 3)))
                .isEqualTo(Optional.ofNullable(march));
    }

    @Test
    void aDailyMeanAlsoDependsOnTheMonthBeforeUntilAMonthlyFigureIsOut() {
        assertThat(WINTER.consulted()).containsExactly("nb-diesel 2023-03", "nb-diesel 2023-02");
        assertThat(WINTER.missing()).containsExactly("nb-diesel 2023-03");
        assertThat(WINTER.with("nb-diesel", "2023-03=1").consulted()).containsExactly("nb-diesel 2023-03");
    }

    @Test
    void aDailyMeanShowsTheDaysThatEachPriceStood() {
        assertThat(WINTER.with("nb-diesel", "2023-02-27=1 2023-03-09=2 2023-03-19=2 2023-03-29=3")
                        .steps())
                .contains(
                        "PB = round((PB1 × 8 + PB2 × 10 + PB3 × 10 + PB4 × 3) ÷ 31, 4) = 1.8387 [2022 provision, (b)]");
    }

    @Test
    void aWageDependsOnEveryMonthInWhichANewerOneCouldAppear() {
        Trial trial = Trial.of(
                        "swde",
                        "'bidOpening':'2024-09-20'",
                        "'periodStart':'2025-06-01','lines':[{'formula':'2Ba4','amount':'1'}]")
                .with("be-wage-construction", "2024-08-01=40");

        assertThat(trial.consulted().stream().filter(read -> read.startsWith("be-wage")))
                .map(read -> read.split(" ")[1])
                .containsExactly("2024-08", "2024-09", "2025-04", "2025-05", "2025-06");
    }

    @Test
    void aProvisionalValueIsNotedOnceAndKeptInTheBasis() {
        var value = new IndexValue("nb-diesel", IndexPeriod.parse("2023-03"), BigDecimal.ONE, true, 7L, 3L);
        Trial trial = WINTER.on(WINTER.indices().plus(List.of(value)));

        assertThat(trial.notes())
                .singleElement()
                .asString()
                .startsWith("provisional: ")
                .contains("March 2023");
        assertThat(trial.result().basis().values()).containsOnly(value);
        assertThat(trial.result().basis().definition("nb-diesel").kind()).isEqualTo(SeriesKind.DAILY_MEAN);
        assertThat(trial.result().basis().definition("other").name().en()).isEqualTo("other");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            []                                            | values: An object
            {'ca-rebar':5}                                | values.ca-rebar: An object
            {'ca-rebar':{'2023-03-15':'1'}}               | values.ca-rebar.2023-03-15:
            {'ca-rebar':{'2023-03':'1','2023-03-01':'1'}} | values.ca-rebar.2023-03-01: March 2023 is given twice
            {'ca-rebar':{'2023-03':'0'}}                  | values.ca-rebar.2023-03: Give a value from 0.0001
            """)
    void aTypedValueIsRefusedAtItsPlace(String json, String problem) {
        assertThat(Trial.refusal(() -> GivenValues.read(Case.json(json), WINTER.indices())))
                .singleElement()
                .asString()
                .startsWith(problem);
    }

    @Test
    void typedValuesHaveALimitAndStandInForAllPublishedOnes() {
        Indices published = WINTER.with("ca-rebar", "2023-03=1").indices();

        assertThat(GivenValues.read(days(GivenValues.MOST), published).values()).containsOnlyKeys("nb-diesel");
        assertThat(Trial.refusal(() -> GivenValues.read(days(GivenValues.MOST + 1), published)))
                .containsExactly("values: At most 5,000 are accepted; there are 5,001.");
    }

    @Test
    void eachPostingAndMeanSaysWhatItIs() {
        Trial daily = WINTER.with("nb-diesel", "2023-02-27=1 2023-03-09=2 2023-03-19=2 2023-03-29=3");

        assertThat(daily.result().steps())
                .map(step -> Trial.say(step.label()))
                .contains("Posted price, for 8 days of the month", "Base price: daily mean of March 2023");
    }

    @Test
    void aWageSeriesLinksAtTheValuesInForceInTheLinkMonth() {
        Trial trial = WINTER.with("be-wage-metal", "2022-07-01=40")
                .linked("be-wage-metal", "be-wage-construction", "2022-12")
                .with("be-wage-construction", "2022-10-01=20 2023-01-01=22");

        assertThat(IndexReads.valueOf(trial.indices(), "be-wage-metal", YearMonth.of(2023, 3)))
                .contains(new BigDecimal("44"));
    }

    private static JsonNode days(int count) {
        return Case.json(IntStream.range(0, count)
                .mapToObj(day -> "'" + LocalDate.EPOCH.plusDays(day) + "':'1'")
                .collect(Collectors.joining(",", "{'nb-diesel':{", "}}")));
    }
}
