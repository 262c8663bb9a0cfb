package org.ajusta.rules.swde;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.ajusta.rules.Clause;
import org.ajusta.rules.calc.Worksheet;
import org.ajusta.rules.field.Field;
import org.ajusta.rules.field.Scalar;
import org.ajusta.rules.field.Values;
import org.ajusta.text.Problem;
import org.ajusta.text.Text;

/** SWDE's article 38/7: each acompte is revised by a weighted basket of wage and price indices, with no threshold. */
public final class SwdeRevision implements Clause {
    private static final Currency EUROS = Currency.getInstance("EUR");

    @Override
    public String id() {
        return "swde";
    }

    @Override
    public Currency currency() {
        return EUROS;
    }

    @Override
    public Text article() {
        return Article.SOURCE;
    }

    @Override
    public List<Field<?>> terms() {
        return SwdeTerms.FIELDS;
    }

    @Override
    public List<Field<?>> inputs() {
        return Statement.FIELDS;
    }

    @Override
    public List<Field<?>> inputsAsked(Values terms) {
        List<Formula> allowed = new SwdeTerms(terms).allowed();
        var choice = new Scalar.Choice(allowed.stream()
                .map(formula -> new Scalar.Option(formula.code(), name(formula)))
                .toList());
        Field<String> formula = Statement.FORMULA.shaped(choice);
        List<Field<?>> columns = terms.states(SwdeTerms.PIPE_MATERIAL)
                ? List.of(Statement.ITEM, formula, Statement.AMOUNT)
                : List.of(formula.needed(Field.Need.REQUIRED), Statement.AMOUNT);
        var fields = new ArrayList<Field<?>>(
                List.of(Statement.PERIOD_START, Statement.KIND.needed(Field.Need.REQUIRED), Statement.lines(columns)));
        if (allowed.stream().anyMatch(Formula::needsMonthsWorked)) {
            fields.add(Statement.MONTHS_WORKED);
        }
        fields.addAll(List.of(Statement.PENALTIES, Statement.DEDUCTIONS));
        return fields;
    }

    @Override
    public List<Problem> checkTerms(Values terms) {
        return new SwdeTerms(terms).check();
    }

    @Override
    public List<Problem> checkInputs(Values terms, Values inputs) {
        return new Statement(inputs).check(new SwdeTerms(terms));
    }

    @Override
    public List<Problem> checkOnContract(Values terms, Values inputs) {
        return new Statement(inputs).checkOnContract(new SwdeTerms(terms));
    }

    @Override
    public Values asAsked(Values inputs) {
        return inputs.with(Statement.KIND, finalAccount(inputs) ? Statement.FINAL : Statement.ACOMPTE);
    }

    @Override
    public YearMonth month(Values inputs) {
        return YearMonth.from(inputs.get(Statement.PERIOD_START));
    }

    @Override
    public Values inMonth(Values inputs, YearMonth month) {
        int day = inputs.find(Statement.PERIOD_START)
                .map(LocalDate::getDayOfMonth)
                .orElse(1);
        return inputs.without(Statement.PENALTIES)
                .without(Statement.DEDUCTIONS)
                .without(Statement.MONTHS_WORKED)
                .with(Statement.KIND, Statement.ACOMPTE)
                .with(Statement.PERIOD_START, month.atDay(Math.min(day, month.lengthOfMonth())));
    }

    @Override
    public boolean finalAccount(Values inputs) {
        return new Statement(inputs).finalAccount();
    }

    @Override
    public boolean expects(Values terms, YearMonth month) {
        return !new SwdeTerms(terms).allowed().stream().allMatch(Formula::needsMonthsWorked);
    }

    /** The same amount under each formula that the contract lists, or under the one that fits it best if it lists none. */
    @Override
    public Values sampleInputs(Values terms, YearMonth month) {
        var agreed = new SwdeTerms(terms);
        List<Values> lines = agreed.likelyCodes().stream()
                .map(code ->
                        Values.NONE.with(Statement.FORMULA, code).with(Statement.AMOUNT, new BigDecimal("100000.00")))
                .toList();
        return Values.NONE
                .with(Statement.PERIOD_START, month.atDay(1))
                .with(Statement.LINES, lines)
                .with(Statement.MONTHS_WORKED, List.of(month));
    }

    @Override
    public Text work(Worksheet sheet, Values terms, Values inputs) {
        return new Revision(sheet, new SwdeTerms(terms), new Statement(inputs)).work(EUROS);
    }

    private static Text name(Formula formula) {
        return Article.DATA.formula(formula.code()).isPresent()
                ? Text.of("swde.formula-name." + formula.code())
                : Text.from(formula.code());
    }
}
