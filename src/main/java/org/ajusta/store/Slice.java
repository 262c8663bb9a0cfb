package org.ajusta.store;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list, and the cursor that gives the next one. A cursor names the last row, so a deep page costs no more. */
public record Slice<T>(List<T> items, @Nullable String next) {

    /** {@code fetched} holds up to one row more than {@code size}; that row shows that there is a next page. */
    public static <T> Slice<T> of(List<T> fetched, int size, Function<T, String> cursor) {
        return fetched.size() <= size
                ? new Slice<>(fetched, null)
                : new Slice<>(fetched.subList(0, size), cursor.apply(fetched.get(size - 1)));
    }

    public <R> Slice<R> map(Function<T, R> convert) {
        return new Slice<>(items.stream().map(convert).toList(), next);
    }

    /** Every row of a list, fetched a page at a time as it is read. The first page's cursor is null. */
    public static <T> Iterable<T> all(Function<@Nullable String, Slice<T>> pageAfter) {
        return () -> new Iterator<>() {
            private Slice<T> page = pageAfter.apply(null);
            private int position;

            @Override
            public boolean hasNext() {
                while (position == page.items.size() && page.next != null) {
                    page = pageAfter.apply(page.next);
                    position = 0;
                }
                return position < page.items.size();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new java.util.NoSuchElementException();
                }
                return page.items.get(position++);
            }
        };
    }
}
