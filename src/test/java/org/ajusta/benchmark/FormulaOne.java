package org.ajusta.benchmark;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ajusta.benchmark.ledger.MadeUpIndices;
import org.ajusta.rules.AgreedClause;
import org.ajusta.rules.Clauses;
import org.ajusta.rules.calc.Calculation;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Values;
import org.ajusta.rules.series.Indices;
import org.ajusta.rules.series.StandardSeries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** SWDE's formula 1 on one thread: each row's index values are looked up, and its whole explanation is built. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:+UseParallelGC"})
public class FormulaOne {
    static final Indices INDICES = StandardSeries.SHIPPED.indices().plus(MadeUpIndices.values());

    @Param("100000")
    public int size;

    private List<Row> rows;

    record Row(AgreedClause agreed, Values inputs) {
        Calculation calculate() {
            return agreed.assess(inputs, INDICES).orRefuse();
        }
    }

    /** The same rows on every call. */
    static List<Row> rows(int size) {
        var random = new Random(1);
        var rows = new ArrayList<Row>();
        while (rows.size() < size) {
            LocalDate bid = MadeUpIndices.FIRST_WORKED.atDay(1).plusDays(random.nextInt(300));
            var agreed = AgreedClause.read(
                    Clauses.named("swde"),
                    JsonNodeFactory.instance.objectNode().put("bidOpening", bid.toString()),
                    Notation.EXACT);
            for (int month = 1; month <= 20 && rows.size() < size; month++) {
                ObjectNode inputs = JsonNodeFactory.instance
                        .objectNode()
                        .put(
                                "periodStart",
                                bid.plusMonths(month).withDayOfMonth(1).toString());
                inputs.putArray("lines")
                        .addObject()
                        .put("formula", "1")
                        .put(
                                "amount",
                                BigDecimal.valueOf(100_000 + random.nextInt(50_000_000), 2)
                                        .toPlainString());
                rows.add(new Row(agreed, agreed.readInputs(inputs, Notation.EXACT)));
            }
        }
        return rows;
    }

    /** Runs JMH. */
    static double millisFor(int size) throws RunnerException {
        var options = new OptionsBuilder()
                .include(FormulaOne.class.getName())
                .param("size", Integer.toString(size))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    }

    @Setup
    public void draw() {
        rows = rows(size);
    }

    @Benchmark
    public void calculateAll(Blackhole results) {
        rows.forEach(row -> results.consume(row.calculate()));
    }
}
