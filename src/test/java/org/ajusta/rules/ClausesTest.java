package org.ajusta.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ajusta.rules.calc.Assessment;
import org.ajusta.rules.calc.Calculation;
import org.ajusta.rules.calc.MissingValues;
import org.ajusta.rules.calc.Outcome;
import org.ajusta.rules.field.Field;
import org.ajusta.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClausesTest {
    private static final YearMonth MONTH = YearMonth.of(2022, 3);

    static Stream<Case> oneCaseOfEachClause() {
        return Case.all().stream()
                .filter(Case::hasAmount)
                .collect(Collectors.toMap(
                        each -> each.request().get("clause").asText(), each -> each, (first, next) -> first))
                .values()
                .stream();
    }

    @ParameterizedTest
    @MethodSource("oneCaseOfEachClause")
    void everyClauseDescribesItselfInBothLanguages(Case each) {
        Clause clause = each.agreed().clause();
        List<Object> words = List.of(
                clause,
                clause.description(),
                clause.article(),
                clause.terms(),
                clause.inputsAsked(each.agreed().terms()),
                each.assess().orRefuse().outcome(),
                each.assess().orRefuse().position());

        assertThat(Wording.ENGLISH.say(words) + Wording.FRENCH.say(words)).doesNotContain(Wording.UNKNOWN_KEY_MARK);
        assertThat(each.assess().orRefuse().clause())
                .isEqualTo(each.request().get("clause").asText());
        assertThat(each.assess().orRefuse().money().currency())
                .hasToString(clause.id().equals("swde") ? "EUR" : "CAD");
        assertThat(clause.heldUntilSettlement())
                .isEqualTo(List.of("qc-rebar", "qc-structural-steel").contains(clause.id()));
        assertThat(clause.month(clause.inMonth(each.inputs(), MONTH))).isEqualTo(MONTH);
    }

    @ParameterizedTest
    @MethodSource("oneCaseOfEachClause")
    void anUnclaimedMonthPointsTheSameWayAsAClaimWould(Case each) {
        AgreedClause agreed = each.agreed();
        Calculation claimed = each.assess().orRefuse();
        Assessment probed = agreed.probe(
                agreed.clause().month(each.inputs()), claimed.basis().indices());

        assertThat(probed.orRefuse().position()).isEqualTo(claimed.position());
        assertThat(probed.amount().map(Outcome::of)).contains(claimed.outcome());
    }

    @Test
    void aMonthlyClauseExpectsAClaimEachMonthAndShowsWhatWasStated() {
        Trial fuel = Trial.of("qc-fuel", "'tenderDate':'2021-04-12'", "'month':'2022-03','amount':'5'");
        AgreedClause agreed = fuel.agreed();

        assertThat(agreed.clause().expects(agreed.terms(), MONTH)).isTrue();
        assertThat(agreed.clause().finalAccount(fuel.values())).isFalse();
        assertThat(agreed.clause().inputsAsked(agreed.terms()))
                .extracting(Field::name)
                .containsExactly("month", "amount");
        assertThat(agreed.termFacts()).map(fact -> Trial.say(fact.value())).containsExactly("April 12, 2021");
        assertThat(agreed.inputFacts(fuel.values()))
                .map(fact -> Trial.say(fact.value()))
                .containsExactly("March 2022", "$5.00");
    }

    @Test
    void aRefusalForWantOfValuesListsThem() {
        Trial fuel = Trial.of("qc-fuel", "'tenderDate':'2021-04-12'", "'month':'2022-03','amount':'5'");

        assertThat(fuel.assess().amount()).isEmpty();
        assertThatThrownBy(fuel::result)
                .hasMessageContainingAll("(April 2021)", "(March 2022)")
                .isInstanceOfSatisfying(
                        MissingValues.class,
                        refusal -> assertThat(refusal.missing()).hasSize(2));
    }

    @Test
    void anUnknownClauseIsAnsweredWithTheKnownOnes() {
        assertThat(Trial.refusal(() -> Clauses.named("qc-gas")))
                .singleElement()
                .asString()
                .startsWith("clause: “qc-gas” is not one of")
                .contains("qc-fuel", "swde");
    }
}
