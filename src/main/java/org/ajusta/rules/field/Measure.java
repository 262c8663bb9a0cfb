package org.ajusta.rules.field;

import org.ajusta.text.Coded;

/** What a number counts, which decides how it is shown. */
public enum Measure implements Coded {
    PLAIN,
    MONEY,
    /** Typed in percent ({@code 10}); a step holds it as a fraction ({@code 0.10}). */
    PERCENT,
    /** A test's result: 1 for yes, 0 for no. */
    TRUTH
}
