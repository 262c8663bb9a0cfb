/** The append-only trail of who did what and why, chained by hashes. */
@org.jspecify.annotations.NullMarked
package org.ajusta.audit;
