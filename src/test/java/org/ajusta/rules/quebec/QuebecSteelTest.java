package org.ajusta.rules.quebec;

import static org.assertj.core.api.Assertions.assertThat;

import org.ajusta.rules.Trial;
import org.junit.jupiter.api.Test;

class QuebecSteelTest {
    private static final Trial PLACED =
            Trial.of("qc-rebar", "'tenderDate':'2019-03-01'", "'month':'2022-06','quantity':'11.98','unit':'t'");
    private static final Trial REBASED =
            PLACED.with("ca-rebar", "2019-03=150 2020-01=160").linked("ca-rebar", "rebar-2020", "2020-01");

    @Test
    void aRebasedIndexIsLinkedBackBeforeItIsPriced() {
        Trial trial = REBASED.with("rebar-2020", "2020-01=100 2022-06=125");

        assertThat(trial.steps())
                .contains("Q = T × 1,000 = 11,980.00 [CCDG 8.10.1]", "IPM = IPM′ × L ÷ L′ = 200 [CCDG 8.10.1]");
        assertThat(trial.amount()).isEqualTo("2625.00");
        assertThat(trial.result().quantity()).isEqualByComparingTo("11980");
        assertThat(trial.summary()).startsWith("The steel index was 33.3 % above");
        assertThat(trial.notes()).isEmpty();
    }

    @Test
    void anIndexRebasedTwiceFollowsBothLinksAndReplays() {
        Trial trial = REBASED.with("rebar-2020", "2020-01=100 2021-01=125")
                .linked("rebar-2020", "rebar-2021", "2021-01")
                .with("rebar-2021", "2021-01=100 2022-06=150");

        assertThat(trial.amount()).isEqualTo("10125.00");
        assertThat(trial.result().basis().links()).hasSize(2);
        assertThat(trial.on(trial.result().basis().indices()).result()).isEqualTo(trial.result());
    }

    @Test
    void theLinkMonthItselfIsReadOnTheOldSeries() {
        assertThat(PLACED.linked("ca-rebar", "rebar-2022", "2022-06").missing())
                .containsExactly("ca-rebar 2019-03", "ca-rebar 2022-06");
    }

    @Test
    void aLinkWithNoValueTellsTheAdministratorWhatToDo() {
        Trial trial = REBASED.with("rebar-2020", "2022-06=125");

        assertThat(trial.missing()).containsExactly("rebar-2020 2020-01");
        assertThat(Trial.refusal(trial::result)).singleElement().asString().contains("must set another link month");
    }

    @Test
    void aSwappedSeriesIsFlaggedUntilTheContractGivesItsReferenceIndex() {
        Trial swapped = PLACED.andTerms("'series':{'ca-rebar':'other'}").with("other", "2019-03=100 2022-06=120");

        assertThat(swapped.notes())
                .singleElement()
                .asString()
                .startsWith("attention: ")
                .contains("119.8");
        Trial agreed = swapped.andTerms("'referenceIndex':'59.9','referencePrice':'1.50'");
        assertThat(agreed.notes()).isEmpty();
        assertThat(agreed.amount()).isEqualTo("3000.00");
    }

    @Test
    void steelPlacedBeforeMay2008EarnsNothing() {
        Trial trial = Trial.of(
                "qc-structural-steel", "'tenderDate':'2008-01-10'", "'month':'2008-04','quantity':'5','unit':'kg'");

        assertThat(trial.amount()).isEqualTo("0.00");
        assertThat(trial.summary()).contains("from May 2008");
    }
}
