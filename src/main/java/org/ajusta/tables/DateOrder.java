package org.ajusta.tables;

import org.ajusta.text.Coded;

/** The answer to "is 03/04/2024 in April or in March?". */
public enum DateOrder implements Coded {
    DAY_FIRST,
    MONTH_FIRST
}
