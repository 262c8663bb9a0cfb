/** Contracts, their clauses and terms, and their amendments. */
@org.jspecify.annotations.NullMarked
package org.ajusta.contract;
