/** Many claims, or one long bill of items, from a pasted range or an uploaded table. */
@org.jspecify.annotations.NullMarked
package org.ajusta.claim.batch;
