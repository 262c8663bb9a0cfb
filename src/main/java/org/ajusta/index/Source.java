package org.ajusta.index;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * Who publishes a series, and when to expect it.
 *
 * @param delayMonths the months after a month's start by which its value is normally out
 * @param lastMonth the final month of a discontinued series
 */
public record Source(
        String publisher, int delayMonths, @Nullable YearMonth lastMonth) {}
