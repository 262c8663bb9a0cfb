package org.ajusta.audit;

import static java.util.Objects.requireNonNullElse;

import org.ajusta.rules.field.Field;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Scalar;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** Validates the reason that somebody gives for an action. */
public final class Reasons {
    public static final Field<String> FIELD = Field.required("reason", "audit.reason", new Scalar.Words(2000));

    private Reasons() {}

    public static String optional(@Nullable String typed) {
        try {
            return ((Scalar.Words) FIELD.shape())
                    .parse(requireNonNullElse(typed, "").strip(), Notation.TYPED);
        } catch (Refusal refusal) {
            throw Refusal.invalid(FIELD.name(), refusal.problems().get(0).text());
        }
    }

    public static String required(@Nullable String typed) {
        String reason = optional(typed);
        if (reason.isEmpty()) {
            throw Refusal.invalid(FIELD.name(), Text.of("audit.reason-needed"));
        }
        return reason;
    }
}
