package org.ajusta.http;

import org.ajusta.text.Refusal;

/** The HTTP status of each kind of refusal. */
public final class Statuses {
    private Statuses() {}

    public static int of(Refusal refusal) {
        return switch (refusal.kind()) {
            case INVALID -> 422;
            case CONFLICT -> 409;
            case NOT_FOUND -> 404;
            case FORBIDDEN -> 403;
            case TOO_LARGE -> 413;
            case TOO_FREQUENT -> 429;
        };
    }
}
