package org.ajusta.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.ajusta.rules.calc.Calculation;
import org.ajusta.rules.calc.FormulaText;
import org.ajusta.rules.calc.Step;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Values;
import org.ajusta.text.Refusal;
import org.ajusta.text.Wording;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {

    static Stream<Case> answered() {
        return Case.all().stream().filter(Case::hasAmount);
    }

    static Stream<Case> refused() {
        return Case.all().stream().filter(each -> !each.hasAmount());
    }

    @ParameterizedTest
    @MethodSource("answered")
    void givesTheExpectedAmountAndFigures(Case each) {
        Calculation calculation = each.assess().orRefuse();

        assertThat(calculation.amount().toPlainString())
                .isEqualTo(each.expect().get("amount").asText());
        assertThat(calculation.outcome().code())
                .isEqualTo(each.expect().get("outcome").asText());
        for (var figure : each.expect().get("figures").properties()) {
            assertThat(calculation.figures().get(figure.getKey()))
                    .as(figure.getKey())
                    .hasToString(figure.getValue().asText());
        }
    }

    @ParameterizedTest
    @MethodSource("refused")
    void isRefusedWithTheExpectedCode(Case each) {
        assertThatThrownBy(() -> each.assess().orRefuse())
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.code())
                                .isEqualTo(each.expect().get("code").asText()));
    }

    @ParameterizedTest
    @MethodSource("answered")
    void replaysFromItsOwnBasis(Case each) {
        Calculation first = each.assess().orRefuse();
        AgreedClause stored =
                AgreedClause.read(each.agreed().clause(), each.agreed().termsJson(), Notation.EXACT);
        Values inputs = stored.readInputs(stored.inputsJson(each.inputs()), Notation.EXACT);

        assertThat(stored.assess(inputs, first.basis().indices()).orRefuse()).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("answered")
    void readsInBothLanguages(Case each) {
        Calculation calculation = each.assess().orRefuse();
        for (Wording wording : List.of(Wording.ENGLISH, Wording.FRENCH)) {
            var words = new StringBuilder(wording.say(calculation.summary()));
            calculation.notes().forEach(note -> words.append(wording.say(note.text())));
            for (Step step : calculation.steps()) {
                words.append(wording.say(List.of(step.label(), step.section(), step.article())))
                        .append(FormulaText.inValues(calculation, step, wording));
            }
            assertThat(words.toString()).doesNotContain(Wording.UNKNOWN_KEY_MARK, "{");
        }
    }
}
