package org.ajusta.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The two tables that the benchmark ends with, in Markdown: figures by size of ledger, and verdicts. */
final class Report {
    private final Instant start = Instant.now();
    private final List<Integer> sizes;
    private final Map<String, Series> bySize = new LinkedHashMap<>();
    private final List<String> verdicts = new ArrayList<>();

    /** {@code mostGrowth} is the target from one size to the next, if there is one. */
    private record Series(String format, @Nullable Double mostGrowth, NavigableMap<Integer, Double> figures) {
        double growth() {
            return figures.keySet().stream()
                    .skip(1)
                    .mapToDouble(
                            size -> figures.get(size) / figures.lowerEntry(size).getValue())
                    .max()
                    .orElse(0);
        }
    }

    Report(List<Integer> sizes) {
        this.sizes = sizes;
    }

    void progress(String format, Object... figures) {
        System.out.println(
                text("[%4d s] ", Duration.between(start, Instant.now()).toSeconds()) + text(format, figures));
    }

    void figure(String what, int size, String format, double figure) {
        keep(what, size, new Series(format, null, new TreeMap<>()), figure);
    }

    /** A time that may grow by half from one size to the next. */
    void flat(String what, int size, double millis) {
        keep(what, size, new Series("%,.1f ms", 1.5, new TreeMap<>()), millis);
    }

    void verdict(String work, String target, boolean met, String format, Object... figures) {
        verdicts.add(row(List.of(work, text(format, figures), target, met ? "met" : "**missed**")));
        progress("%s", verdicts.get(verdicts.size() - 1));
    }

    String tables() {
        var lines = new ArrayList<String>();
        var heading = new ArrayList<>(List.of("Claims in the ledger"));
        sizes.forEach(size -> heading.add(text("%,d", size)));
        heading.addAll(List.of("Largest step", "At most 1.5 ×"));
        lines.add(row(heading));
        lines.add("|---" + "|--:".repeat(sizes.size() + 1) + "|---|");
        bySize.forEach((what, series) -> {
            var cells = new ArrayList<>(List.of(what));
            sizes.forEach(size -> cells.add(
                    series.figures().containsKey(size)
                            ? text(series.format(), series.figures().get(size))
                            : ""));
            boolean judged = series.mostGrowth() != null && series.figures().size() > 1;
            cells.add(judged ? text("%.2f ×", series.growth()) : "");
            cells.add(!judged ? "" : series.growth() <= series.mostGrowth() ? "met" : "**missed**");
            lines.add(row(cells));
        });
        lines.addAll(List.of("", "| Work | Result | Target | |", "|---|---|---|---|"));
        lines.addAll(verdicts);
        return String.join("\n", lines) + "\n";
    }

    static String text(String format, Object... figures) {
        return String.format(Locale.ENGLISH, format, figures);
    }

    private void keep(String what, int size, Series empty, double figure) {
        bySize.computeIfAbsent(what, name -> empty).figures().put(size, figure);
        progress("%s: " + empty.format(), what, figure);
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }
}
