/** Quebec's fuel, steel and trucking clauses. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules.quebec;
