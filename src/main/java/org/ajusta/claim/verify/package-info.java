/** Reads the audit trail, and checks the ledger against it. Plain JDBC, since it reads every row there is. */
@org.jspecify.annotations.NullMarked
package org.ajusta.claim.verify;
