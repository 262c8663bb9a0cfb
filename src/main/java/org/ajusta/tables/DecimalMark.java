package org.ajusta.tables;

import org.ajusta.text.Coded;

/** The answer to "is 10.397 about ten, or about ten thousand?": the sign that stands before the decimals. */
public enum DecimalMark implements Coded {
    POINT,
    COMMA
}
