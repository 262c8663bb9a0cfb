/** The clauses: terms, inputs and index values in, a calculation out. No database, HTTP or clock. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules;
