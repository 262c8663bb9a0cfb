package org.ajusta.rules.calc;

import org.ajusta.tables.IndexPeriod;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** A value that a calculation lacks, with what an administrator can do about it where that is not plain. */
public record Missing(
        String series,
        IndexPeriod period,
        Text name,
        @Nullable Text advice) implements Labelled {

    @Override
    public Text label() {
        return advice == null
                ? Text.of("rules.missing", name, period)
                : Text.of("rules.missing-with-advice", name, period, advice);
    }
}
