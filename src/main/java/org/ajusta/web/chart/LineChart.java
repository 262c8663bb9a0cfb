package org.ajusta.web.chart;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** Values over time, with an optional band and marked points. Drawn by the {@code lineChart} tag. */
public record LineChart(
        Text description,
        List<Stroke> strokes,
        @Nullable Stripe stripe,
        List<Dot> dots,
        List<Tick> valueTicks,
        List<Tick> timeTicks) {
    private static final int LEFT = 64;
    private static final int WIDTH = 548;
    private static final int BOTTOM = 226;
    private static final int HEIGHT = 210;
    private static final int MOST_TIME_TICKS = 5;

    /** {@code style} is {@code main}, {@code other} (dashed, for comparison) or {@code accent}. */
    public record Line(Text label, String style, NavigableMap<LocalDate, BigDecimal> values) {}

    public record Zone(Text label, BigDecimal lower, BigDecimal middle, BigDecimal upper) {}

    /** {@code style} is {@code main} or {@code accent}. */
    public record Mark(Text label, String style, LocalDate day, BigDecimal value) {}

    public record Stroke(Text label, String style, String points) {}

    public record Stripe(Text label, int top, int height, int middle) {}

    public record Dot(Text label, String style, int x, int y) {}

    public record Tick(Text label, int at) {}

    public static LineChart of(Text description, List<Line> lines, @Nullable Zone zone, List<Mark> marks) {
        var values = new ArrayList<BigDecimal>();
        var days = new TreeSet<LocalDate>();
        for (Line line : lines) {
            values.addAll(line.values().values());
            days.addAll(line.values().keySet());
        }
        for (Mark mark : marks) {
            values.add(mark.value());
            days.add(mark.day());
        }
        if (zone != null) {
            values.addAll(List.of(zone.lower(), zone.upper()));
        }
        if (days.isEmpty()) {
            return new LineChart(description, List.of(), null, List.of(), List.of(), List.of());
        }
        var frame = new Frame(Scale.covering(values), days.first(), days.last());
        return new LineChart(
                description,
                lines.stream().map(frame::stroke).toList(),
                zone == null ? null : frame.stripe(zone),
                marks.stream()
                        .map(mark -> new Dot(mark.label(), mark.style(), frame.x(mark.day()), frame.y(mark.value())))
                        .toList(),
                frame.scale.ticks().stream()
                        .map(tick -> new Tick(Text.from(tick), frame.y(tick)))
                        .toList(),
                frame.timeTicks());
    }

    private record Frame(Scale scale, LocalDate first, LocalDate last) {
        int x(LocalDate day) {
            long span = ChronoUnit.DAYS.between(first, last);
            return LEFT + (int) (span == 0 ? WIDTH / 2 : ChronoUnit.DAYS.between(first, day) * WIDTH / span);
        }

        int y(BigDecimal value) {
            return BOTTOM - scale.offset(value, HEIGHT);
        }

        /** The first point is repeated, so that a line of one value still shows as a dot. */
        Stroke stroke(Line line) {
            List<String> points = line.values().entrySet().stream()
                    .map(point -> x(point.getKey()) + "," + y(point.getValue()))
                    .distinct()
                    .toList();
            return new Stroke(
                    line.label(),
                    line.style(),
                    Stream.concat(points.stream().limit(1), points.stream()).collect(Collectors.joining(" ")));
        }

        Stripe stripe(Zone zone) {
            return new Stripe(zone.label(), y(zone.upper()), y(zone.lower()) - y(zone.upper()), y(zone.middle()));
        }

        List<Tick> timeTicks() {
            YearMonth start = YearMonth.from(first.minusDays(1)).plusMonths(1);
            long months = start.until(YearMonth.from(last), ChronoUnit.MONTHS);
            long every = Math.max(0, months) / MOST_TIME_TICKS + 1;
            return Stream.iterate(start, month -> !month.atDay(1).isAfter(last), month -> month.plusMonths(every))
                    .map(month -> new Tick(Text.from(month.toString()), x(month.atDay(1))))
                    .toList();
        }
    }
}
