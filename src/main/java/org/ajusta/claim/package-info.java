/** The life of a claim, from draft to payment, and the corrections that follow a changed index or contract. */
@org.jspecify.annotations.NullMarked
package org.ajusta.claim;
