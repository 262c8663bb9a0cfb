package org.ajusta.rules.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Validated terms or inputs. Only what was stated is held; a constant falls back on the clause's figure. */
public record Values(Map<String, Object> stated) {
    public static final Values NONE = new Values(Map.of());

    public <T> T get(Field<T> field) {
        return find(field).orElseThrow(() -> new IllegalStateException("No value for " + field.name()));
    }

    @SuppressWarnings("unchecked") // Entries come from the reader or from with(), both typed by the field.
    public <T> Optional<T> find(Field<T> field) {
        Object value = stated.get(field.name());
        return Optional.ofNullable(value == null ? field.fallback() : (T) value);
    }

    public <T> List<T> list(Field<List<T>> field) {
        return find(field).orElse(List.of());
    }

    public boolean states(Field<?> field) {
        return stated.containsKey(field.name());
    }

    public <T> Values with(Field<T> field, T value) {
        var copy = new LinkedHashMap<>(stated);
        copy.put(field.name(), value);
        return new Values(copy);
    }

    public Values without(Field<?> field) {
        var copy = new LinkedHashMap<>(stated);
        copy.remove(field.name());
        return new Values(copy);
    }
}
