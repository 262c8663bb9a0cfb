package org.ajusta.text;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.module.SimpleModule;

/** Has Jackson read and write {@link Coded} enums by their codes. The OpenAPI scanner trips on that annotation in place. */
public final class CodedJson {
    private interface ByCode {
        @JsonValue
        String code();
    }

    private CodedJson() {}

    public static SimpleModule module() {
        return new SimpleModule("coded").setMixInAnnotation(Coded.class, ByCode.class);
    }
}
