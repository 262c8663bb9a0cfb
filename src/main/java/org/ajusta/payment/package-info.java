/** Payment runs, settlements of held claims, and a contract's statement. */
@org.jspecify.annotations.NullMarked
package org.ajusta.payment;
