package org.ajusta.audit;

import org.ajusta.rules.field.Field;
import org.ajusta.rules.field.Notation;
import org.ajusta.rules.field.Scalar;
import org.ajusta.rules.field.ValuesReader;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** Validates the reason that somebody gives for an action. */
public final class Reasons {
    public static final Field<String> FIELD = Field.required("reason", "audit.reason", new Scalar.Words(2000));

    private Reasons() {}

    public static String optional(@Nullable String typed) {
        return ValuesReader.one(FIELD.needed(Field.Need.OPTIONAL), typed, Notation.TYPED)
                .orElse("");
    }

    public static String required(@Nullable String typed) {
        String reason = optional(typed);
        if (reason.isEmpty()) {
            throw Refusal.invalid(FIELD.name(), Text.of("audit.reason-needed"));
        }
        return reason;
    }
}
