package org.ajusta.account;

import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

public enum Role implements Coded, Labelled {
    ADMIN,
    REVIEWER,
    CONTRACTOR,
    /** Signed in, but not yet given a role: sees no record. */
    UNASSIGNED;

    /** The codes, as constants for {@code @RolesAllowed}. */
    public static final String ADMINS = "admin";

    public static final String REVIEWERS = "reviewer";
    public static final String CONTRACTORS = "contractor";

    @Override
    public Text label() {
        return Text.of("account.role." + code());
    }
}
