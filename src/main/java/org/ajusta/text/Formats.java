package org.ajusta.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Each locale's ways of writing numbers and dates, kept because a page needs hundreds and each is slow to look up. */
final class Formats {
    private static final Map<Locale, Formats> BY_LOCALE = new ConcurrentHashMap<>();
    private static final int GROUP = 3;

    private final Locale locale;
    private final DecimalFormatSymbols symbols;
    private final Map<String, DateTimeFormatter> dates = new ConcurrentHashMap<>();

    private Formats(Locale locale) {
        this.locale = locale;
        symbols = DecimalFormatSymbols.getInstance(locale);
    }

    static Formats of(Locale locale) {
        return BY_LOCALE.computeIfAbsent(locale, Formats::new);
    }

    DateTimeFormatter date(String pattern) {
        return dates.computeIfAbsent(pattern, first -> DateTimeFormatter.ofPattern(pattern, locale));
    }

    /** With exactly the decimals that it has. */
    String number(BigDecimal number) {
        var text = new StringBuilder(number.abs().toPlainString());
        int point = text.length();
        if (number.scale() > 0) {
            point -= number.scale() + 1;
            text.setCharAt(point, symbols.getDecimalSeparator());
        }
        for (int gap = point - GROUP; gap > 0; gap -= GROUP) {
            text.insert(gap, symbols.getGroupingSeparator());
        }
        return number.signum() < 0 ? "-" + text : text.toString();
    }
}
