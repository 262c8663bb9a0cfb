package org.ajusta.account;

import org.ajusta.audit.Author;
import org.jspecify.annotations.Nullable;

/** Who is acting. Every service takes one and checks it through {@link Access}. */
public record Actor(
        long id,
        String name,
        Role role,
        @Nullable String authorityId,
        @Nullable String firmId) implements Author {
    /** Ajusta itself, when it recalculates or raises a correction. */
    public static final Actor SYSTEM = new Actor(0, "Ajusta", Role.ADMIN, null, null);

    public boolean admin() {
        return role == Role.ADMIN;
    }

    public boolean reviewer() {
        return role == Role.REVIEWER;
    }

    public boolean contractor() {
        return role == Role.CONTRACTOR;
    }
}
