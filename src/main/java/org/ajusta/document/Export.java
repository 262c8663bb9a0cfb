package org.ajusta.document;

import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.ajusta.text.Text;

/** A list to download. {@code rows} is read once, so it can come straight from a query. */
public record Export(Text title, List<Text> columns, Iterable<List<Text>> rows) {
    private static final Text BLANK = Text.from("");

    /** One row for each item. A cell is anything that {@link Text#from} accepts, or null for a blank. */
    public static <T> Export of(
            String titleKey, Iterable<T> items, List<String> columnKeys, Function<T, List<?>> cells) {
        return new Export(
                Text.of(titleKey),
                columnKeys.stream().map(key -> Text.of(key)).toList(),
                () -> StreamSupport.stream(items.spliterator(), false)
                        .map(item -> cells.apply(item).stream()
                                .map(cell -> cell == null ? BLANK : Text.from(cell))
                                .toList())
                        .iterator());
    }
}
