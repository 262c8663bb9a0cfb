package org.ajusta.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.ajusta.rules.calc.Calculation;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.series.IndexValue;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.rules.series.StandardSeries;
import org.ajusta.tables.IndexPeriod;

class ClausePropertiesTest {
    private static final List<String> BANDED =
            List.of("qc-fuel", "qc-rebar", "qc-structural-steel", "nb-winter-fuel", "qc-trucking-bulk");
    private static final List<String> FORMULAS =
            List.of("1", "2A", "2Ba1", "2Ba2", "2Ba3", "2Ba4", "2Bb", "2Bc", "3", "4", "5", "6");

    @Property(seed = "1", tries = 300)
    void nothingIsAdjustedInsideTheBand(
            @ForAll @IntRange(max = 4) int clause,
            @ForAll @IntRange(min = 100, max = 300_000) int base,
            @ForAll @IntRange(min = 900, max = 1100) int perMille,
            @ForAll @LongRange(max = 10_000_000_000L) long cents) {
        BigDecimal reference = BigDecimal.valueOf(base, 3);

        assertThat(amount(BANDED.get(clause), reference, reference.multiply(BigDecimal.valueOf(perMille, 3)), cents))
                .isZero();
    }

    @Property(seed = "2", tries = 300)
    void truckingAsideTheAmountNeverFallsAsTheIndexRises(
            @ForAll @IntRange(max = 3) int clause,
            @ForAll @IntRange(min = 500, max = 2000) int base,
            @ForAll @IntRange(min = 300, max = 3000) int current,
            @ForAll @IntRange(min = 1, max = 400) int rise,
            @ForAll @LongRange(max = 10_000_000_000L) long cents) {
        BigDecimal reference = BigDecimal.valueOf(base, 3);

        assertThat(amount(BANDED.get(clause), reference, BigDecimal.valueOf(current + rise, 3), cents))
                .isGreaterThanOrEqualTo(amount(BANDED.get(clause), reference, BigDecimal.valueOf(current, 3), cents));
    }

    @Property(seed = "3", tries = 200)
    void aRevisionNeverFallsAsIndicesRise(
            @ForAll @IntRange(max = 11) int formula,
            @ForAll @IntRange(min = 5000, max = 20_000) int current,
            @ForAll @IntRange(min = 1, max = 3000) int rise) {
        BigDecimal base = new BigDecimal("100.00");

        assertThat(revision(formula, base, BigDecimal.valueOf(current + rise, 2))
                        .amount())
                .isGreaterThanOrEqualTo(
                        revision(formula, base, BigDecimal.valueOf(current, 2)).amount());
    }

    @Property(seed = "4", tries = 200)
    void tonnesEqualKilograms(
            @ForAll @LongRange(max = 5_000_000_000L) long grams, @ForAll @IntRange(min = 500, max = 3000) int index) {
        String request =
                "{'clause':'qc-rebar','terms':{'tenderDate':'2008-01-21'},'inputs':{'month':'2008-08','quantity':'%s','unit':'%s'},'values':{'ca-rebar':{'2008-01':'119.8','2008-08':'%s'}}}";
        BigDecimal current = BigDecimal.valueOf(index, 1);

        assertThat(Case.assess(request.formatted(BigDecimal.valueOf(grams, 6).toPlainString(), "t", current))
                        .orRefuse()
                        .amount())
                .isEqualTo(Case.assess(
                                request.formatted(BigDecimal.valueOf(grams, 3).toPlainString(), "kg", current))
                        .orRefuse()
                        .amount());
    }

    @Property(seed = "5", tries = 120)
    void unchangedIndicesGiveACoefficientOfOne(
            @ForAll @IntRange(max = 11) int formula, @ForAll @IntRange(min = 1, max = 2_000_000) int level) {
        Calculation calculation = revision(formula, BigDecimal.valueOf(level, 2), BigDecimal.valueOf(level, 2));

        assertThat(calculation.figures().get("coefficient." + FORMULAS.get(formula)))
                .hasToString("1.00000");
        assertThat(calculation.amount()).isZero();
    }

    private static BigDecimal amount(String clause, BigDecimal base, BigDecimal current, long cents) {
        BigDecimal size = BigDecimal.valueOf(cents, 2);
        String terms = switch (clause) {
            case "nb-winter-fuel" -> "'awardDate':'2021-06-14','fuel':'diesel'";
            case "qc-trucking-bulk" ->
                "'periods':[{'from':'2023-01','to':'2023-12','referencePrice':'%s','fuelShare':'25'}]".formatted(base);
            default -> "'tenderDate':'2021-06-14'";
        };
        String inputs = clause.equals("qc-rebar") || clause.equals("qc-structural-steel")
                ? "'unit':'kg','quantity'"
                : "'amount'";
        String values = Stream.of(
                        "qc-diesel-rack", "ca-rebar", "ca-hot-rolled-steel", "nb-diesel", "qc-trucking-diesel")
                .map(series -> "'%s':{'2021-06':'%s','2022-12':'%s','2023-01':'%3$s'}".formatted(series, base, current))
                .collect(Collectors.joining(","));
        return Case.assess("{'clause':'%s','terms':{%s},'inputs':{'month':'2023-01',%s:'%s'},'values':{%s}}"
                        .formatted(clause, terms, inputs, size, values))
                .orRefuse()
                .amount();
    }

    /** Every series stands at {@code base} through 2024 and at {@code current} from 2025. */
    private static Calculation revision(int formula, BigDecimal base, BigDecimal current) {
        Indices catalogue = StandardSeries.SHIPPED.indices();
        var values = new ArrayList<IndexValue>();
        for (SeriesDefinition series : catalogue.definitions().values()) {
            for (String month : List.of("2024-06", "2024-07", "2024-08", "2025-04", "2025-05", "2025-06")) {
                IndexPeriod period =
                        series.kind().periodFor(IndexPeriod.parse(month)).orElseThrow();
                values.add(IndexValue.typed(series.id(), period, month.startsWith("2024") ? base : current));
            }
        }
        AgreedClause agreed =
                AgreedClause.read(Clauses.named("swde"), Case.json("{'bidOpening':'2024-08-20'}"), Notation.EXACT);
        JsonNode inputs = Case.json(
                "{'periodStart':'2025-06-01','monthsWorked':['2025-05','2025-06'],'lines':[{'formula':'%s','amount':'123456.78'}]}"
                        .formatted(FORMULAS.get(formula)));
        return agreed.assess(agreed.readInputs(inputs, Notation.EXACT), catalogue.plus(values))
                .orRefuse();
    }
}
