package org.ajusta.rules.field;

/** How numbers and dates are written in what is being read. */
public enum Notation {
    /** A point for decimals and ISO dates, as in JSON. */
    EXACT,
    /** As people type them; a value that reads two ways is refused. */
    TYPED
}
