/** Filing, reading and deciding claims. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.claim;
