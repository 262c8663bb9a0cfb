package org.ajusta.tables;

import org.jspecify.annotations.Nullable;

/** A person's answers to the reader's questions. They decide only the cells that read two ways. */
public record ReadOptions(
        @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark) {
    public static final ReadOptions NONE = new ReadOptions(null, null);
}
