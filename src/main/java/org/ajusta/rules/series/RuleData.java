package org.ajusta.rules.series;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.ajusta.text.CodedJson;

/** Loads the data files under {@code rules/}. */
public final class RuleData {
    private RuleData() {}

    public static <T> T load(String name, Class<T> type) {
        try (InputStream in = RuleData.class.getClassLoader().getResourceAsStream("rules/" + name + ".yaml")) {
            return YAMLMapper.builder()
                    .addModule(new JavaTimeModule())
                    .addModule(CodedJson.module())
                    .build()
                    .readValue(in, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
