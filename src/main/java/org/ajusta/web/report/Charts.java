package org.ajusta.web.report;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ajusta.report.Breakdown;
import org.ajusta.report.Decisions;
import org.ajusta.report.Exposure;
import org.ajusta.text.Text;
import org.ajusta.web.chart.BarChart;

/** The reports' charts. Each currency has its own, and the table beside them has every row. */
final class Charts {
    private static final int MOST_BARS = 12;

    private Charts() {}

    static List<BarChart> of(Breakdown report) {
        Stream<BarChart.Item> items = report.rows().items().stream()
                .map(row -> item(
                        row.label(),
                        new Text.Money(row.figures().net(), row.figures().currency())));
        return report.by() == Breakdown.By.MONTH
                ? byCurrency("report.chart.latest", items)
                : byCurrency("report.chart.largest", largestFirst(items));
    }

    static List<BarChart> of(Exposure exposure) {
        return byCurrency(
                "report.chart.exposure",
                largestFirst(exposure.lines().items().stream()
                        .flatMap(line -> Stream.ofNullable(line.amount())
                                .map(money ->
                                        item(Text.of("field.row", line.contract().number, line.clause()), money)))));
    }

    static BarChart of(Decisions decisions) {
        return BarChart.of(
                Text.of("report.chart.decisions"),
                decisions.rows().stream()
                        .limit(MOST_BARS)
                        .map(row -> new BarChart.Item(
                                Text.from(row.month()), row.meanDays(), Text.of("report.days", row.meanDays())))
                        .toList());
    }

    private static BarChart.Item item(Text label, Text.Money money) {
        return new BarChart.Item(label, money.amount(), money);
    }

    private static Stream<BarChart.Item> largestFirst(Stream<BarChart.Item> items) {
        return items.sorted(Comparator.comparing(item -> item.value().abs(), Comparator.reverseOrder()));
    }

    private static List<BarChart> byCurrency(String captionKey, Stream<BarChart.Item> items) {
        return items
                .collect(Collectors.groupingBy(
                        item -> ((Text.Money) item.shown()).currency().getCurrencyCode(),
                        TreeMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> BarChart.of(
                        Text.of(captionKey, group.getKey()),
                        group.getValue().stream().limit(MOST_BARS).toList()))
                .toList();
    }
}
