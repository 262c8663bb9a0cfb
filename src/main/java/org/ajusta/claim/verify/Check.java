package org.ajusta.claim.verify;

import java.sql.Connection;
import java.sql.SQLException;

/** A part of the verification that belongs to a package above this one. Every bean of this type is run. */
public interface Check {
    /** {@code snapshot} shows the whole database as it was at one moment. */
    void run(Connection snapshot, Faults faults) throws SQLException;
}
