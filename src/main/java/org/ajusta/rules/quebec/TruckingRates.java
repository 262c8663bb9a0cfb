package org.ajusta.rules.quebec;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Optional;
import org.ajusta.rules.calc.Band;
import org.ajusta.rules.calc.Condition;
import org.ajusta.rules.calc.Note;
import org.ajusta.rules.calc.Num;
import org.ajusta.rules.calc.Verdict;
import org.ajusta.rules.calc.Worksheet;
import org.ajusta.rules.field.Field;
import org.ajusta.rules.field.Measure;
import org.ajusta.rules.field.Scalar;
import org.ajusta.rules.field.Values;
import org.ajusta.rules.series.SeriesDefinition;
import org.ajusta.rules.series.TariffPeriod;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** Works out a tariff period's rates month by month, since each month may keep the rate of the one before. */
final class TruckingRates {
    private static final Text SOURCE = Text.of("quebec.trucking.article");
    private static final Text NECESSARY = Text.of("quebec.trucking.article.necessary");
    private static final Text SUFFICIENT = Text.of("quebec.trucking.article.sufficient");
    private static final int RATE_DECIMALS = 4;

    static final Field<BigDecimal> BAND = Ccdg.band(NECESSARY);
    static final Field<BigDecimal> LEAST_RATE =
            Field.constant("leastRate", "quebec.trucking.least-rate", Scalar.PERCENT, "1", SUFFICIENT);
    static final Field<BigDecimal> LEAST_MOVE =
            Field.constant("leastMove", "quebec.trucking.least-move", Scalar.PERCENT, "1", SUFFICIENT);

    private final Worksheet sheet;
    private final SeriesDefinition diesel;
    private final Num reference;
    private final Num share;
    private final Num band;
    private final Num leastRate;
    private final Num leastMove;
    private Num rate = Num.of(new BigDecimal("0.0000"));
    /** What the rate would be if coming back inside the band kept it: where they differ, the result turns on a reading. */
    private Num unreset = rate;

    private @Nullable Note reading;
    private int months;

    TruckingRates(Worksheet sheet, Values terms, TariffPeriod period, boolean fromContract) {
        this.sheet = sheet;
        sheet.section(Text.of("quebec.trucking.period", period.from(), period.to()));
        diesel = sheet.indices().series("qc-trucking-diesel");
        reference = sheet.constant(
                "R", Text.of("quebec.trucking.reference"), period.referencePrice(), Measure.PLAIN, fromContract);
        share = sheet.constant(
                "c", Text.of("quebec.trucking.share"), period.fuelShare(), Measure.PERCENT, fromContract);
        band = sheet.term("b", BAND, terms);
        leastRate = sheet.term("u", LEAST_RATE, terms);
        leastMove = sheet.term("v", LEAST_MOVE, terms);
    }

    /** Moves on to {@code month}, which follows the last one worked out. */
    TruckingMonth advance(YearMonth month) {
        String n = String.valueOf(++months);
        sheet.section(Text.of("quebec.trucking.rate-of", month));
        sheet.cite(SOURCE);
        Num price = sheet.indices().spliced("P" + n, Text.of("quebec.trucking.price"), diesel, month.minusMonths(1));
        Num gap = sheet.step(
                "e" + n, Text.of("quebec.trucking.gap"), price.over(reference).minus(Num.ONE), Measure.PERCENT);
        sheet.cite(NECESSARY);
        Verdict outside =
                sheet.test(Text.of("quebec.trucking.is-outside"), gap.abs().above(band));
        Verdict rising = sheet.test(Text.of("quebec.trucking.is-rise"), gap.above(Num.ZERO));
        sheet.cite(SUFFICIENT);
        Num beyond = outside.choose(rising.choose(gap.minus(band), gap.plus(band)), Num.ZERO);
        Num candidate = sheet.step(
                "n" + n,
                Text.of("quebec.trucking.candidate"),
                beyond.times(share).rounded(RATE_DECIMALS),
                Measure.PERCENT);
        Condition large = candidate.abs().atLeast(leastRate);
        Verdict adopted = sheet.test(
                Text.of("quebec.trucking.is-adopted"),
                large.and(candidate.minus(rate).abs().atLeast(leastMove)));
        Num previous = rate;
        rate = sheet.step(
                "a" + n,
                Text.of("quebec.trucking.rate"),
                outside.choose(adopted.choose(candidate, previous), Num.ZERO),
                Measure.PERCENT);

        sheet.gauge(Band.gauge(diesel.id(), null, month.minusMonths(1), reference, price, band));
        Text movement = Band.movement(Text.of("quebec.trucking.subject"), reference, price, band);
        if (outside.holds()
                && large.holds()
                && candidate.minus(unreset).abs().atLeast(leastMove).holds()) {
            unreset = candidate;
        }
        reading = rate.minus(unreset).signum() == 0
                ? null
                : new Note(Note.Kind.READING, Text.of("quebec.trucking.reading.reset"));
        Text reason;
        if (!outside.holds()) {
            reason = Text.of("quebec.trucking.why.within", movement, Band.asPercent(band));
        } else if (adopted.holds()) {
            reason = Text.of("quebec.trucking.why.new", movement, percent(rate));
        } else if (large.holds()) {
            reason = Text.of("quebec.trucking.why.small-move", movement, percent(candidate), percent(rate));
        } else {
            reason = Text.of(
                    "quebec.trucking.why.small-rate",
                    movement,
                    percent(candidate),
                    Band.asPercent(leastRate),
                    percent(rate));
            if (rate.signum() != 0) {
                reading = new Note(Note.Kind.READING, Text.of("quebec.trucking.reading.kept", percent(rate)));
            }
        }
        return new TruckingMonth(month, reference.shown(), price.shown(), gap.percent(2), rate.percent(2), reason);
    }

    Num rate() {
        return rate;
    }

    /** The reading of the text, if any, on which the latest month's rate turns. */
    Optional<Note> reading() {
        return Optional.ofNullable(reading);
    }

    private static Text percent(Num fraction) {
        return new Text.Percent(fraction.percent(2));
    }
}
