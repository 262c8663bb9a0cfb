package org.ajusta.rules.calc;

import java.time.YearMonth;
import org.ajusta.rules.field.Measure;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** The test that most clauses share: has the index left the band around its reference? Exactly on the edge is inside. */
public record Band(Num base, Num current, Num width, Num upper, Num lower, Verdict above, Verdict below) {
    private static final int MOST_DECIMALS = 8;

    /** {@code upper} and {@code lower} are the band's edges as multiples of the reference, such as 1.10 and 0.90. */
    public static Band test(Worksheet sheet, Num base, Num current, Num width) {
        Num upper = sheet.step("H", Text.of("rules.band.upper"), Num.ONE.plus(width), Measure.PLAIN);
        Num lower = sheet.step("B", Text.of("rules.band.lower"), Num.ONE.minus(width), Measure.PLAIN);
        Verdict above = sheet.test(Text.of("rules.band.is-above"), current.above(upper.times(base)));
        Verdict below = sheet.test(Text.of("rules.band.is-below"), current.below(lower.times(base)));
        return new Band(base, current, width, upper, lower, above, below);
    }

    /** The chart's view of any comparison of an index with its reference. */
    public static Gauge gauge(
            String series, @Nullable YearMonth baseMonth, YearMonth month, Num base, Num current, Num width) {
        Num upper = Num.ONE.plus(width).times(base);
        Num lower = Num.ONE.minus(width).times(base);
        Position outside = current.below(lower).holds() ? Position.BELOW : Position.WITHIN;
        return new Gauge(
                series,
                baseMonth,
                month,
                base.shown(),
                current.shown(),
                lower.shown(),
                upper.shown(),
                current.above(upper).holds() ? Position.ABOVE : outside);
    }

    /** Such as "Diesel was 66.8 % above its reference", with enough decimals to tell the change from the band's edge. */
    public static Text movement(Text subject, Num base, Num current, Num width) {
        Num change = current.over(base).minus(Num.ONE);
        if (change.signum() == 0) {
            return Text.of("rules.band.level", subject);
        }
        int decimals = 1;
        boolean onEdge = change.abs().minus(width).signum() == 0;
        while (decimals < MOST_DECIMALS
                && !onEdge
                && (change.percent(decimals).signum() == 0
                        || change.abs().percent(decimals).compareTo(width.percent(decimals)) == 0)) {
            decimals++;
        }
        var size = new Text.Percent(change.abs().percent(decimals));
        return change.signum() > 0
                ? Text.of("rules.band.rose", subject, size)
                : Text.of("rules.band.fell", subject, size);
    }

    public static Text.Percent asPercent(Num width) {
        return new Text.Percent(width.shown().movePointRight(2));
    }

    /** {@code ifAbove} above the band, {@code ifBelow} under it, and nothing inside. */
    public Num beyond(Num ifAbove, Num ifBelow) {
        return above.choose(ifAbove, below.choose(ifBelow, Num.ZERO));
    }

    public boolean outside() {
        return above.holds() || below.holds();
    }

    /** Records the headline figures and the chart, and gives the summary of a clause that pays the part beyond the band. */
    public Text explain(Worksheet sheet, Text subject, String series, YearMonth baseMonth, YearMonth month) {
        sheet.figure("base", base.shown());
        sheet.figure("current", current.shown());
        sheet.gauge(gauge(series, baseMonth, month, base, current, width));
        Text movement = movement(subject, base, current, width);
        if (!outside()) {
            return Text.of("rules.band.within", movement, asPercent(width));
        }
        return above.holds()
                ? Text.of("rules.band.paid", movement, asPercent(width))
                : Text.of("rules.band.withheld", movement, asPercent(width));
    }
}
