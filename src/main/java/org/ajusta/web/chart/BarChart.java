package org.ajusta.web.chart;

import java.math.BigDecimal;
import java.util.List;
import org.ajusta.text.Text;

/** Signed amounts as bars from a common zero, each beside its figure. Drawn by the {@code barChart} tag. */
public record BarChart(Text caption, List<Bar> bars, int zero) {
    private static final int WIDTH = 1000;

    public record Item(Text label, BigDecimal value, Text shown) {}

    public record Bar(Text label, Text shown, int x, int width, boolean negative) {}

    public static BarChart of(Text caption, List<Item> items) {
        BigDecimal low = items.stream().map(Item::value).reduce(BigDecimal.ZERO, BigDecimal::min);
        BigDecimal high = items.stream().map(Item::value).reduce(BigDecimal.ZERO, BigDecimal::max);
        var scale = new Scale(low, high.compareTo(low) == 0 ? BigDecimal.ONE : high, BigDecimal.ONE);
        int zero = scale.offset(BigDecimal.ZERO, WIDTH);
        return new BarChart(
                caption,
                items.stream()
                        .map(item -> {
                            int end = scale.offset(item.value(), WIDTH);
                            return new Bar(
                                    item.label(),
                                    item.shown(),
                                    Math.min(zero, end),
                                    Math.abs(end - zero),
                                    item.value().signum() < 0);
                        })
                        .toList(),
                zero);
    }
}
