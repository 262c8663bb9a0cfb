package org.ajusta.tables;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.time.YearMonth;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

/** What an index value is dated with: a whole month or one day. A month sorts just before its first day. */
public record IndexPeriod(LocalDate start, boolean wholeMonth) implements Comparable<IndexPeriod>, Labelled {

    public static IndexPeriod of(YearMonth month) {
        return new IndexPeriod(month.atDay(1), true);
    }

    public static IndexPeriod of(LocalDate day) {
        return new IndexPeriod(day, false);
    }

    /** Reads {@code YYYY-MM} or {@code YYYY-MM-DD}; anything else is a {@code DateTimeParseException}. */
    @JsonCreator
    public static IndexPeriod parse(String iso) {
        return iso.length() <= 7 ? of(YearMonth.parse(iso)) : of(LocalDate.parse(iso));
    }

    public YearMonth month() {
        return YearMonth.of(start.getYear(), start.getMonth());
    }

    @Override
    public Text label() {
        return wholeMonth ? new Text.Month(month()) : new Text.Day(start);
    }

    @Override
    public int compareTo(IndexPeriod other) {
        int byDate = start.compareTo(other.start);
        return byDate != 0 ? byDate : Boolean.compare(other.wholeMonth, wholeMonth);
    }

    @JsonValue
    @Override
    public String toString() {
        return wholeMonth ? month().toString() : start.toString();
    }
}
