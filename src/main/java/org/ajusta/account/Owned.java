package org.ajusta.account;

/** A record between one authority and one firm. Its entity has the fields {@code authorityId} and {@code firmId}. */
public interface Owned {
    String authorityId();

    String firmId();

    /** Whether only its firm may see it, as with a draft. */
    default boolean keptToFirm() {
        return false;
    }
}
