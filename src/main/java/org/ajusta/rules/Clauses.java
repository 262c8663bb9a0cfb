package org.ajusta.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.ajusta.rules.field.Scalar;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** The registry of clauses, in the order of {@code META-INF/services/org.ajusta.rules.Clause}. */
public final class Clauses {
    private static final List<Clause> ALL = ServiceLoader.load(Clause.class, Clause.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private static final Map<String, Clause> BY_ID =
            ALL.stream().collect(Collectors.toMap(Clause::id, clause -> clause));

    private Clauses() {}

    public static List<Clause> all() {
        return ALL;
    }

    public static Optional<Clause> find(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    /** Refuses an unknown id, as a fault of the field {@code clause}. */
    public static Clause named(@Nullable String id) {
        String asked = requireNonNullElse(id, "");
        return find(asked)
                .orElseThrow(() -> Refusal.invalid(
                        "clause",
                        Text.of(
                                "field.not-an-option",
                                Scalar.excerpt(asked),
                                ALL.stream().map(Clause::id).toList())));
    }
}
