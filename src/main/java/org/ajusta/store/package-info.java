/** How anything is kept: transactions, durability, stored JSON, files and queries. It knows no business record. */
@org.jspecify.annotations.NullMarked
package org.ajusta.store;
