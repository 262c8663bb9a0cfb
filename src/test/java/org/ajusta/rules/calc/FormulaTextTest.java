package org.ajusta.rules.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ajusta.rules.Trial;
import org.ajusta.rules.field.Measure;
import org.ajusta.rules.series.StandardSeries;
import org.ajusta.text.Text;
import org.ajusta.text.Wording;
import org.junit.jupiter.api.Test;

class FormulaTextTest {
    private static final Text LABEL = Text.from("");
    private final Worksheet sheet = new Worksheet(LABEL, StandardSeries.SHIPPED.indices(), Map.of());
    private final Num a = sheet.input("a", LABEL, new BigDecimal("6"), Measure.PLAIN);
    private final Num b = sheet.input("b", LABEL, new BigDecimal("-1.5"), Measure.PLAIN);

    @Test
    void bracketsAppearOnlyWhereTheyChangeTheMeaning() {
        assertThat(written(a.minus(a.plus(b)).plus(a.times(b))))
                .isEqualTo("a − (a + b) + a × b = 6 − (6 + (-1.5)) + 6 × (-1.5) = -7.5");
        assertThat(written(a.times(a).over(a.times(b)))).isEqualTo("a × a ÷ (a × b) = 6 × 6 ÷ (6 × (-1.5)) = -4");
        assertThat(written(b.abs().rounded(0))).isEqualTo("round(|b|, 0) = round(|-1.5|, 0) = 2");
    }

    @Test
    void aChoiceShowsTheBranchTaken() {
        Verdict no = sheet.test(LABEL, a.below(b).and(b.below(a)));

        assertThat(written(no.choose(a, a.minus(b)).times(a))).isEqualTo("(a − b) × a = (6 − (-1.5)) × 6 = 45.0");
        Calculation calculation = finish();
        assertThat(FormulaText.inValues(
                        calculation, calculation.steps().get(no.step().step()), Wording.FRENCH))
                .isEqualTo("6 < -1,5 et -1,5 < 6");
    }

    @Test
    void aLongSumIsCutInTheMiddle() {
        List<Num> terms = IntStream.rangeClosed(1, 13).mapToObj(Num::of).toList();

        assertThat(written(Num.sum(terms))).startsWith("1 + 2 + … + 13 =").endsWith("= 91");
        assertThat(written(Num.sum(terms.subList(0, 12))))
                .contains("10 + 11 + 12")
                .doesNotContain("…");
    }

    @Test
    void aFractionIsShownShortAndUsedWhole() {
        Num third = sheet.step("t", LABEL, Num.of(2).over(a), Measure.PLAIN);

        assertThat(written(third.times(Num.of(300_000_000))))
                .isEqualTo("t × 300,000,000 = 0.33333333… × 300,000,000 = 100,000,000");
    }

    @Test
    void aDivisionByZeroIsRefusedInWords() {
        assertThat(Trial.refusal(() -> a.over(Num.ZERO)))
                .singleElement()
                .asString()
                .contains("rounds to zero");
    }

    private String written(Num value) {
        int position = ((Expr.Ref) sheet.step("x", LABEL, value, Measure.PLAIN).expr).step();
        Calculation calculation = finish();
        Step step = calculation.steps().get(position);
        return String.join(
                " = ",
                FormulaText.inSymbols(calculation, step, Wording.ENGLISH),
                FormulaText.inValues(calculation, step, Wording.ENGLISH),
                FormulaText.value(calculation, step, Wording.ENGLISH));
    }

    private Calculation finish() {
        sheet.amount("end", Num.ZERO);
        return sheet.finish("test", Currency.getInstance("CAD"), LABEL).orRefuse();
    }
}
