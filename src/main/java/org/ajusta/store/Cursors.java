package org.ajusta.store;

import java.time.DateTimeException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** Reads the place in a list that a {@link Slice} gave out: a row's number, preceded by its sort key if there is one. */
public final class Cursors {
    private Cursors() {}

    public static String of(Object key, long id) {
        return key + "_" + id;
    }

    public static long id(String cursor) {
        return parse(() -> Long.parseLong(cursor.substring(cursor.lastIndexOf('_') + 1)));
    }

    public static <T> T key(String cursor, Function<String, T> reader) {
        return parse(() -> reader.apply(cursor.substring(0, Math.max(0, cursor.lastIndexOf('_')))));
    }

    private static <T> T parse(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (NumberFormatException | DateTimeException | Refusal e) {
            throw Refusal.invalid("after", Text.of("refusal.bad-cursor"));
        }
    }
}
