package org.ajusta.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants go by a code in JSON, URLs and message keys: {@code AWAITING_INDEX} is {@code awaiting-index}. */
public interface Coded {
    String name();

    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E> & Coded> Optional<E> find(Class<E> type, String code) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.code().equals(code))
                .findFirst();
    }
}
