package org.ajusta.rules.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ajusta.rules.Case;
import org.ajusta.rules.Trial;
import org.ajusta.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
    private static final Field<String> NAME = Field.required("name", "swde.code", new Scalar.Words(5));
    private static final Field<BigDecimal> SHARE = Field.optional("share", "swde.weight", Scalar.PERCENT);
    private static final List<Field<?>> FIELDS = List.of(
            Field.optional("money", "swde.amount", Scalar.MONEY),
            Field.optional("count", "swde.lag", new Scalar.Whole(1, 12)),
            Field.optional("day", "swde.period-start", Scalar.DAY),
            Field.optional("unit", "quebec.steel.unit", Scalar.Choice.of("quebec.steel.unit.", "t", "kg")),
            Field.optional("series", "swde.series", Scalar.SERIES),
            Field.optional("text", "swde.item", new Scalar.Words(256)),
            Field.optional("months", "swde.months-worked", new Shape.Many<>(Scalar.MONTH, 2)),
            Field.optional("rows", "swde.lines", new Shape.Rows(List.of(NAME, SHARE), 2, Shape.Layout.KEYED)),
            Field.optional("pairs", "swde.terms", new Shape.Rows(List.of(NAME, SHARE), 2, Shape.Layout.PAIRS)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            []                           | in: An object with named fields is expected here.
            {'mony':'1'}                 | in.mony: There is no such field. The fields are: money, count,
            {'money':'-1'}               | in.money: This cannot be negative.
            {'money':'1,5'}              | in.money: “1,5” is not a decimal number
            {'money':'1.005'}            | in.money: Give at most 2 decimals.
            {'money':'1e12'}             | in.money: Give a value from 0 to 999,999,999,999.99.
            {'money':true}               | in.money: A single text or number is expected here.
            {'count':0}                  | in.count: Give a value from 1 to 12.
            {'count':'many'}             | in.count: Give a whole number.
            {'count':1.5}                | in.count: Give a whole number.
            {'day':'2023-02-29'}         | in.day: “2023-02-29” is not a date
            {'day':'1899-12-31'}         | in.day: The year must be from 1900 to 2200.
            {'unit':'lb'}                | in.unit: “lb” is not one of: t, kg.
            {'series':'a b'}             | in.series: “a b” is not a series id
            {'text':'a\\u0000'}          | in.text: This holds an invisible control character.
            {'months':['2201-01']}       | in.months: The year must be from 1900 to 2200.
            {'months':['2023-13']}       | in.months: “2023-13” is not a month
            {'months':'2023-01;2023-01'} | in.months: January 2023 is given twice.
            {'months':[1,2,3]}           | in.months: At most 2 are accepted; there are 3.
            {'months':7}                 | in.months: A list is expected here.
            {'rows':[{'share':1}]}       | in.rows.0.name: This is needed.
            {'rows':{'a':1}}             | in.rows.0: An object with named fields is expected here.
            {'rows':{'abcdef':{}}}       | in.rows.0.name: Use at most 5 characters; this has 6.
            {'rows':{'a\\nb':{}}}        | in.rows.0.name: This holds an invisible control character.
            {'rows':[{'name':'a'},{'name':'a'}]} | in.rows.1.name: a is given twice.
            """)
    void aWrongValueIsRefusedWithItsPlaceAndCause(String json, String problem) {
        assertThat(Trial.refusal(() -> read(json, Notation.EXACT)))
                .singleElement()
                .asString()
                .startsWith(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'money':0,'count':'12','unit':' KG '}          | {'money':'0.00','count':12,'unit':'kg'}
            {'money':'','months':[],'day':null}             | {}
            {'day':'1900-01-01','months':'2200-12,,2023-01'} | {'day':'1900-01-01','months':['2200-12','2023-01']}
            {'rows':[{'name':'abcde','share':'1e2'}]}       | {'rows':{'abcde':{'share':'100'}}}
            {'pairs':{'a':'2.50'},'text':'a\\nb'}           | {'pairs':{'a':'2.50'},'text':'a\\nb'}
            """)
    void acceptedValuesAreStoredInOneForm(String json, String stored) {
        assertThat(ValuesWriter.json(FIELDS, read(json, Notation.EXACT))).isEqualTo(Case.json(stored));
    }

    @Test
    void aFormTakesValuesAsPeopleTypeThem() {
        Values typed = read("{'money':'12 500,50','day':'25 mars 2024','months':'mars 2024'}", Notation.TYPED);

        assertThat(ValuesWriter.json(FIELDS, typed))
                .isEqualTo(Case.json("{'money':'12500.50','day':'2024-03-25','months':['2024-03']}"));
    }

    @Test
    void problemsComeTogetherUpToALimit() {
        String unknown = IntStream.range(0, 300)
                .mapToObj(i -> "'" + "x".repeat(40) + i + "':1")
                .collect(Collectors.joining(",", "{", "}"));

        assertThat(Trial.refusal(() -> read(unknown, Notation.EXACT)))
                .hasSize(200)
                .allMatch(problem -> problem.startsWith("in." + "x".repeat(40) + "…: "));
    }

    @Test
    void statedValuesAreShownInWords() {
        Values values =
                read("{'money':'1234.5','count':3,'unit':'kg','rows':{'a':{'share':'2.5'},'b':{}}}", Notation.EXACT);

        assertThat(Fact.of(FIELDS, values, Currency.getInstance("EUR")))
                .map(fact -> Trial.say(fact.sentence()))
                .containsExactly(
                        "Amount: €1,234.50",
                        "Months back: 3",
                        "Unit: Kilograms",
                        "Lines (1): a: 2.5 %",
                        "Lines (2): Code: b");
    }

    @Test
    void aFieldHasAHintOnlyWhereOneIsWritten() {
        assertThat(Field.optional("lines", "swde.lines", Scalar.MONEY).hint()).contains(Text.of("swde.lines.hint"));
        assertThat(NAME.hint()).isEmpty();
    }

    @Test
    void onlyTheMisspeltFieldIsBlamed() {
        assertThat(Trial.refusal(() -> read("{'money':'1','cont':2}", Notation.EXACT)))
                .singleElement()
                .asString()
                .startsWith("in.cont: ");
    }

    private static Values read(String json, Notation notation) {
        return ValuesReader.read(FIELDS, Case.json(json), notation, "in");
    }
}
