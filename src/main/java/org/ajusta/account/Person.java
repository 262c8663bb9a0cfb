package org.ajusta.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.ajusta.store.Numbered;
import org.jspecify.annotations.Nullable;

/** Somebody who signs in. A reviewer has an authority and a contractor a firm. */
@Entity
public class Person extends Numbered {
    public String login;
    public String name;
    public @Nullable String email;

    /** {@code en} or {@code fr}, for mail. */
    public String language;

    @Enumerated(EnumType.STRING)
    public Role role;

    public @Nullable String authorityId;
    public @Nullable String firmId;
    public @Nullable String passwordHash;
    public boolean disabled;

    /** A demo account can sign in only in demo mode. */
    public boolean demo;

    public Actor actor() {
        return new Actor(id, name, role, authorityId, firmId);
    }
}
